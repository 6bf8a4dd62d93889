package org.railspin.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a file or sheet, in order, without blank ones. */
interface Rows extends Closeable {
  /** The next row, or null at the end. */
  @Nullable Row next() throws IOException;

  /**
   * One row.
   *
   * @param line counted from 1
   * @param cells trimmed, up to the last that is not empty; for a comment, those after its mark
   */
  record Row(int line, List<String> cells, boolean comment) {
    private static final Pattern MARKS = Pattern.compile("^[#%/!]+");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?].*|#N/A.*|#NV");

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** A row of these cells, which it takes over; null if all are empty. */
    static @Nullable Row of(int line, List<String> cells) {
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (cells.isEmpty()) {
        return null;
      }
      boolean comment = isComment(cells.get(0));
      if (comment) {
        cells.set(0, MARKS.matcher(cells.get(0)).replaceFirst("").strip());
      }
      return new Row(line, cells, comment);
    }

    /** A spreadsheet's errors, such as #N/A and #DIV/0!, are damaged values and no comments. */
    static boolean isComment(String start) {
      return start.startsWith("#")
          ? !ERROR.matcher(start).matches()
          : start.startsWith("%") || start.startsWith("//") || start.startsWith("!");
    }
  }
}
