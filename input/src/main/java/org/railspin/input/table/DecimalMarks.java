package org.railspin.input.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.railspin.input.InputException;

/** Decides, from a column's other cells, whether the mark in 1.234 or 1,234 is for thousands. */
final class DecimalMarks {
  private static final String MARKS = ".,";

  /** For the point and the comma: whether a cell surely has it as its decimal mark. */
  private final boolean[] sure = new boolean[2];

  private final BitSet[] doubtful = {new BitSet(), new BitSet()};
  private final String[] example = {"", ""};
  private boolean hundreds;

  /** Notes the cell of a row, which holds this number. */
  void see(int row, String cell, double value) {
    int at = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (at < 0) {
      hundreds |= Math.abs(value) >= 100;
      return;
    }
    int mark = MARKS.indexOf(cell.charAt(at));
    double size = Math.abs(value);
    if (at == cell.length() - 4
        && size >= 1
        && size < 1000
        && cell.indexOf('e') + cell.indexOf('E') == -2) {
      example[mark] = doubtful[mark].isEmpty() ? cell : example[mark];
      doubtful[mark].set(row);
    } else if (cell.indexOf(cell.charAt(at)) == at) {
      sure[mark] = true;
    }
  }

  /**
   * Multiplies the values whose mark is for thousands, or refuses if that cannot be told.
   *
   * @param all the marks of every column that was read
   */
  void settle(
      double[] values, List<DecimalMarks> all, boolean semicolons, IntFunction<String> place) {
    for (int mark = 0; mark < 2; mark++) {
      if (doubtful[mark].isEmpty() || (sure[mark] && !sure[1 - mark])) {
        continue;
      }
      boolean same = anySure(all, mark);
      boolean other = anySure(all, 1 - mark);
      boolean customary = mark == 0 ? !(semicolons && hundreds) : semicolons;
      if (other && !same && hundreds) {
        doubtful[mark].stream().forEach(row -> values[row] = Math.rint(1000 * values[row]));
      } else if (other || !doubtful[1 - mark].isEmpty() || !(same || customary)) {
        throw new InputException(
            place.apply(doubtful[mark].nextSetBit(0))
                + ": "
                + InputException.quote(example[mark])
                + " is ambiguous, as its mark may be for decimals or thousands; save the file with"
                + " decimal points and no marks for thousands");
      }
    }
  }

  private static boolean anySure(List<DecimalMarks> all, int mark) {
    return all.stream().anyMatch(column -> column.sure[mark]);
  }
}
