package org.railspin.input.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.railspin.input.InputException;
import org.railspin.input.TextFile;
import org.railspin.input.table.Rows.Row;

/**
 * A small table of any texts under a header of names, from a text file or a workbook's first sheet.
 *
 * @param lines at least one, without blank rows and comments
 */
public record CellTable(List<String> header, List<Line> lines) {
  private static final int MOST_CHARACTERS = 4_000_000;
  private static final int MOST_CELLS = 500_000;
  private static final int HEADER_WITHIN = 50;

  /**
   * One row.
   *
   * @param place the file and line, for a message
   * @param cells trimmed; one for each name of the header, empty where the row has none
   */
  public record Line(String place, List<String> cells) {}

  /** Reads the file, in any encoding and with any usual separator but spaces. */
  public static CellTable read(Path file) {
    try {
      if (Table.isWorkbook(file)) {
        for (String sheet : SheetRows.names(file)) {
          List<Row> rows = gather(file, new SheetRows(file, sheet), Integer.MAX_VALUE);
          if (!rows.isEmpty()) {
            return of(file, rows);
          }
        }
        return of(file, List.of());
      }
      if (Files.size(file) > 2L * MOST_CHARACTERS) {
        throw tooLarge(file);
      }
      return of(file, gather(file, new TextRows(file, separator(file)), Integer.MAX_VALUE));
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static Separator separator(Path file) throws IOException {
    for (Separator each :
        List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)) {
      if (gather(file, new TextRows(file, each), HEADER_WITHIN).stream()
          .anyMatch(CellTable::isNames)) {
        return each;
      }
    }
    return Separator.TAB;
  }

  private static boolean isNames(Row row) {
    return row.cells().size() > 1
        && row.cells().stream().allMatch(cell -> cell.matches("\\p{L}.*"));
  }

  private static List<Row> gather(Path file, Rows source, int most) throws IOException {
    try (source) {
      List<Row> rows = new ArrayList<>();
      long characters = 0;
      long cells = 0;
      Row row;
      while (rows.size() < most && (row = source.next()) != null) {
        cells += row.cells().size();
        characters += row.cells().stream().mapToInt(String::length).sum();
        if (cells > MOST_CELLS || characters > MOST_CHARACTERS) {
          throw tooLarge(file);
        }
        boolean markup =
            row.cell(0).startsWith("```") || (row.line() == 1 && row.cell(0).startsWith("sep="));
        if (!row.comment() && !markup) {
          rows.add(row);
        }
      }
      return rows;
    }
  }

  private static CellTable of(Path file, List<Row> rows) {
    int first =
        IntStream.range(0, Math.min(rows.size(), HEADER_WITHIN))
            .filter(i -> isNames(rows.get(i)))
            .findFirst()
            .orElse(0);
    // Only a row of one cell passes for a title, so that no row of data is lost.
    if (rows.subList(0, first).stream().anyMatch(row -> row.cells().size() > 1)) {
      first = 0;
    }
    boolean units = rows.size() > first + 1 && isUnits(rows.get(first + 1));
    int data = first + (units ? 2 : 1);
    if (rows.size() <= data) {
      throw new InputException(file + ": expected a header of names and at least one row below it");
    }
    List<String> header = names(rows.get(first), units ? rows.get(first + 1).cells() : List.of());
    List<Line> lines = new ArrayList<>();
    for (Row row : rows.subList(data, rows.size())) {
      String place = file + ":" + row.line();
      if (row.cells().size() > header.size()) {
        throw new InputException(
            place
                + ": expected "
                + header.size()
                + " cells, but found "
                + row.cells().size()
                + "; put quotes round a cell that holds the separator");
      }
      lines.add(new Line(place, IntStream.range(0, header.size()).mapToObj(row::cell).toList()));
    }
    return new CellTable(header, List.copyOf(lines));
  }

  private static boolean isUnits(Row row) {
    return row.cells().stream().noneMatch(cell -> cell.matches("[-+]?\\d.*"))
        && (Header.isUnitsRow(row.cells()) || row.cells().stream().allMatch("-"::equals));
  }

  /** The names, each followed by its unit in brackets if a row of units gives one. */
  private static List<String> names(Row header, List<String> units) {
    List<String> names = new ArrayList<>();
    for (String cell : header.cells()) {
      String unit = names.size() < units.size() ? Header.bare(units.get(names.size())) : "";
      String name = cell.replace('（', '(').replace('）', ')');
      names.add(Heading.isUnit(unit) ? name + " (" + unit + ")" : name);
    }
    return List.copyOf(names);
  }

  private static InputException tooLarge(Path file) {
    return new InputException(
        file + ": this table may hold at most 500000 cells and 4 million characters; split it");
  }
}
