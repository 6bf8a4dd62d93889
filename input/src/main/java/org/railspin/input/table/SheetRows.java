package org.railspin.input.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.railspin.input.InputException;

/** The rows of one sheet of an xlsx workbook. Only this class loads the spreadsheet library. */
final class SheetRows implements Rows {
  private static final int MOST_SHEET_MEGABYTES = 400;

  /** Texts and styles are held in memory, unlike sheets. */
  private static final int MOST_OTHER_MEGABYTES = 20;

  private static final int MOST_SHEETS = 500;
  private static final int MOST_PARTS = 10_000;

  private final Path file;
  private final ReadableWorkbook workbook;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  SheetRows(Path file, String sheet) throws IOException {
    this.file = file;
    this.workbook = open(file);
    try {
      this.rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      workbook.close();
      throw damaged(file, e);
    }
  }

  /** The names of the visible sheets, after checking the workbook's unpacked size. */
  static List<String> names(Path file) throws IOException {
    checkSize(file);
    try (ReadableWorkbook workbook = open(file);
        Stream<Sheet> sheets = workbook.getSheets()) {
      List<String> names =
          sheets
              .filter(s -> s.getVisibility() == SheetVisibility.VISIBLE)
              .map(Sheet::getName)
              .toList();
      if (names.size() > MOST_SHEETS) {
        throw tooMany(file, MOST_SHEETS + " sheets");
      }
      return names;
    }
  }

  private static ReadableWorkbook open(Path file) {
    try {
      return new ReadableWorkbook(file.toFile());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw damaged(file, e);
    }
  }

  private static void checkSize(Path file) throws IOException {
    long sheets = (long) MOST_SHEET_MEGABYTES << 20;
    long others = (long) MOST_OTHER_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MOST_PARTS) {
        throw tooMany(file, MOST_PARTS + " parts");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean streamed =
            !entry.getName().matches("(?i).*(strings|styles|workbook|types]|rels)[^/]*");
        boolean sheet = entry.getName().matches("(?i).*worksheets/[^/]*\\.xml");
        SheetLimits limits = new SheetLimits();
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            sheets -= streamed ? count : 0;
            others -= streamed ? 0 : count;
            if (sheet && !limits.allow(buffer, count)) {
              throw new InputException(
                  file
                      + ": a sheet has a cell, a row or a nesting larger than any spreadsheet writes; save it again as xlsx or CSV");
            }
            if (sheets < 0 || others < 0) {
              throw new InputException(
                  file
                      + ": a workbook may unpack to "
                      + MOST_SHEET_MEGABYTES
                      + " MB of sheets and "
                      + MOST_OTHER_MEGABYTES
                      + " MB of texts; save the sheet as CSV");
            }
          }
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException | OutOfMemoryError e) {
      throw damaged(file, e);
    }
  }

  @Override
  public @Nullable Row next() {
    try {
      while (rows.hasNext()) {
        var source = rows.next();
        List<String> cells = new ArrayList<>();
        source.forEach(cell -> cells.add(text(cell)));
        Row row = Row.of(source.getRowNum(), cells);
        if (row != null) {
          return row;
        }
      }
      return null;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw damaged(file, e);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof Number number) {
      // A fourth decimal shows that the point of a true number such as 1.234 marks no thousands.
      String digits = number.toString();
      return digits.indexOf('.') == digits.length() - 4
              && digits.contains(".")
              && !digits.contains("E")
          ? digits + "0"
          : digits;
    }
    return Separator.trim(cell.getText());
  }

  private static InputException tooMany(Path file, String most) {
    return new InputException(
        file + ": a workbook may hold at most " + most + "; save the sheet as CSV");
  }

  /** The library holds a row and the shared texts whole, at whatever size the file gives them. */
  private static InputException damaged(Path file, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return new InputException(
          file + ": its cells do not fit in the memory that Java may use; save the sheet as CSV",
          cause);
    }
    return new InputException(
        file + ": not an xlsx workbook, or a damaged one; save it again as xlsx or CSV", cause);
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
