package org.railspin.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.railspin.input.InputException;
import org.railspin.input.TextFile;
import org.railspin.input.table.Rows.Row;

/**
 * A table file whose layout is known.
 *
 * @param separator null for a sheet of a workbook
 * @param format how the file is saved, in words
 */
record Table(Path file, @Nullable Separator separator, String sheet, String format, Layout layout) {
  /** The layout is found from this many rows, or from fewer if they are long. */
  private static final int SAMPLE_ROWS = 1000;

  private static final int SAMPLE_SIZE = 300_000;

  /** As many as a spreadsheet has. */
  private static final int MOST_COLUMNS = 16_384;

  /**
   * Finds the layout.
   *
   * @param sheet the sheet's name or number, or empty for the only one with numbers
   * @param oneColumn whether the caller expects a single column
   * @param sheetRefusal locates a message at the key that names the sheet
   */
  static Table open(
      Path file, String sheet, boolean oneColumn, Function<String, InputException> sheetRefusal) {
    try {
      return isWorkbook(file) ? workbook(file, sheet, sheetRefusal) : text(file, oneColumn);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Tells by the content, whatever the name ends in. */
  static boolean isWorkbook(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file + ": expected an ordinary file, as a table is read more than once");
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
    if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
      throw new InputException(
          file + ": an old or password-protected workbook; save it as xlsx or CSV");
    }
    return start.equals("PK\u0003\u0004");
  }

  private static Table text(Path file, boolean oneColumn) throws IOException {
    try (TextRows text = new TextRows(file, Separator.TAB)) {
      List<String> lines = new ArrayList<>();
      int size = 0;
      int filled = 0;
      String line;
      while (filled < SAMPLE_ROWS && size < SAMPLE_SIZE && (line = text.nextLine()) != null) {
        lines.add(line);
        size += line.length() + 1;
        filled += line.isBlank() || Row.isComment(line) ? 0 : 1;
      }
      Separator separator = Dialect.separator(lines, oneColumn, file.toString());
      List<Row> rows = Dialect.rows(lines, separator);
      if (!Layout.hasNumbers(rows)) {
        throw noNumbers(file, rows.isEmpty());
      }
      for (Row row : rows) {
        if (row.cells().size() > MOST_COLUMNS) {
          throw new InputException(
              file
                  + ":"
                  + row.line()
                  + ": a row may hold at most "
                  + MOST_COLUMNS
                  + " cells; write one point a row");
        }
      }
      Layout layout = Layout.of(rows, separator == Separator.SPACE);
      String format =
          text.encoding()
              + " text"
              + (layout.headings().size() > 1 ? " separated by " + separator : "");
      return new Table(file, separator, "", format, layout);
    }
  }

  private static Table workbook(Path file, String sheet, Function<String, InputException> refusal)
      throws IOException {
    List<String> names = SheetRows.names(file);
    List<String> meant =
        names.stream().filter(name -> sheet.isEmpty() || name.equalsIgnoreCase(sheet)).toList();
    if (meant.isEmpty()
        && sheet.matches("[1-9]\\d{0,3}")
        && Integer.parseInt(sheet) <= names.size()) {
      meant = List.of(names.get(Integer.parseInt(sheet) - 1));
    }
    List<Table> tables = new ArrayList<>();
    for (String name : meant) {
      List<Row> rows = new ArrayList<>();
      try (Rows source = new SheetRows(file, name)) {
        int size = 0;
        Row row;
        while (rows.size() < SAMPLE_ROWS && size < SAMPLE_SIZE && (row = source.next()) != null) {
          rows.add(row);
          size += row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
        }
      }
      if (Layout.hasNumbers(rows)) {
        tables.add(
            new Table(
                file, null, name, "sheet " + InputException.quote(name), Layout.of(rows, false)));
      }
    }
    if (meant.isEmpty() || tables.size() > 1) {
      throw refusal.apply(
          "name one of the sheets of "
              + file
              + ": "
              + names.stream().map(InputException::quote).toList());
    }
    if (tables.isEmpty()) {
      throw noNumbers(file, false);
    }
    return tables.get(0);
  }

  private static InputException noNumbers(Path file, boolean empty) {
    return new InputException(
        file
            + (empty
                ? ": the file is empty"
                : ": no cell in the first " + SAMPLE_ROWS + " rows is a plain number")
            + "; expected rows of numbers, with any units in the header");
  }

  Rows rows() throws IOException {
    return separator == null ? new SheetRows(file, sheet) : new TextRows(file, separator);
  }

  String place(int line) {
    return file + ":" + line;
  }
}
