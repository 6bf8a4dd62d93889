package org.railspin.input.table;

import static org.railspin.input.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.railspin.input.InputException;
import org.railspin.input.TextFile;
import org.railspin.input.table.Rows.Row;

/**
 * Chosen columns of a table, in the file's own units.
 *
 * @param values by column, then row; NaN marks an empty cell
 * @param lines each row's line in the file
 */
record Columns(double[][] values, int[] lines) {
  static final int MOST_ROWS = 20_000_000;
  private static final int MOST_FAULTS = 10;

  /** Streams the file once, in time and memory linear in its rows. */
  static Columns read(Table table, List<Heading> wanted, Consumer<String> warnings) {
    Gatherer gatherer = new Gatherer(table, wanted);
    try (Rows rows = table.rows()) {
      Row row;
      while (gatherer.faults.size() < MOST_FAULTS && (row = rows.next()) != null) {
        if (!row.comment() && row.line() >= table.layout().firstLine()) {
          gatherer.add(row);
        }
      }
    } catch (IOException e) {
      throw TextFile.unreadable(table.file(), e);
    }
    return gatherer.finish(warnings);
  }

  /** Collects rows in blocks, which unlike a doubling array waste no memory. */
  private static final class Gatherer {
    private static final int BLOCK = 1 << 12;

    /** The share of the heap that long-lived arrays can fill under any collector. */
    private static final double HEAP_SHARE = 0.65;

    private final Table table;
    private final List<Heading> wanted;
    private final List<String> faults = new ArrayList<>();
    private final List<DecimalMarks> marks = new ArrayList<>();
    private final List<List<double[]>> blocks = new ArrayList<>();
    private final List<int[]> lineBlocks = new ArrayList<>();
    private int count;

    /** The first of the rows of words since the last row of data; 0 if there is none. */
    private int wordsLine;

    private String words = "";

    Gatherer(Table table, List<Heading> wanted) {
      this.table = table;
      this.wanted = wanted;
      for (int i = 0; i < wanted.size(); i++) {
        marks.add(new DecimalMarks());
        blocks.add(new ArrayList<>());
      }
    }

    void add(Row row) {
      if (isWords(row)) {
        words = wordsLine == 0 ? String.join(" ", row.cells()) : words;
        wordsLine = wordsLine == 0 ? row.line() : wordsLine;
        return;
      }
      if (wordsLine > 0) {
        fault(wordsLine, "expected numbers, but found " + quote(words) + "; start a remark with #");
        wordsLine = 0;
      }
      if (count % BLOCK == 0) {
        grow();
      }
      if (hasRightWidth(row)) {
        for (int i = 0; i < wanted.size(); i++) {
          blocks.get(i).get(count / BLOCK)[count % BLOCK] = number(row, i);
        }
      }
      lineBlocks.get(count / BLOCK)[count % BLOCK] = row.line();
      if (++count > MOST_ROWS) {
        throw new InputException(
            table.file()
                + ": a table may hold at most 20 million rows; cut out the stretch that you need");
      }
    }

    /** A closing remark, if no data follow it. */
    private static boolean isWords(Row row) {
      String first = row.cell(0);
      return !first.isEmpty()
          && (Character.isLetter(first.charAt(0))
              || "[*=<`".indexOf(first.charAt(0)) >= 0
              || first.startsWith("---"))
          && !Cells.isMissing(first)
          && Layout.numbers(row) == 0;
    }

    private boolean hasRightWidth(Row row) {
      int width = table.layout().headings().size();
      int size = row.cells().size();
      boolean spaced = table.separator() == Separator.SPACE;
      if (size == width
          || (size < width
              ? !spaced
              : row.cells().subList(width, size).stream().noneMatch(Cells::isNumber))) {
        return true;
      }
      String cure =
          table.separator() == Separator.COMMA
              ? "; with decimal commas, separate the cells by semicolons"
              : "";
      fault(row.line(), "expected " + width + " cells, but found " + size + cure);
      return false;
    }

    private double number(Row row, int which) {
      String cell = row.cell(wanted.get(which).index());
      double value = Cells.number(cell);
      if (!Double.isNaN(value)) {
        marks.get(which).see(count, cell, value);
      } else if (!Cells.isMissing(cell)) {
        fault(
            row.line(), "expected a number in " + wanted.get(which) + ", but found " + quote(cell));
      }
      return value;
    }

    private void grow() {
      long bytes = (long) count * (Double.BYTES * (wanted.size() + 1) + Integer.BYTES);
      if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
        throw new InputException(
            table.file()
                + ": more than "
                + count
                + " rows do not fit Java's memory; allow 50 MB for each million rows with RAILSPIN_JAVA_OPTS=-Xmx<size>");
      }
      blocks.forEach(column -> column.add(new double[BLOCK]));
      lineBlocks.add(new int[BLOCK]);
    }

    private void fault(int line, String message) {
      faults.add(table.place(line) + ": " + message);
    }

    Columns finish(Consumer<String> warnings) {
      if (!faults.isEmpty()) {
        throw new InputException(faults);
      }
      int stated = table.layout().statedCount().orElse(count);
      if (stated != count) {
        throw new InputException(
            table.file()
                + ": the header states "
                + stated
                + " points, but "
                + count
                + " follow; the file was cut short or edited");
      }
      if (wordsLine > 0) {
        warnings.accept(table.place(wordsLine) + ": the data end before " + quote(words));
      }
      int[] lines = new int[count];
      Arrays.setAll(lines, row -> lineBlocks.get(row / BLOCK)[row % BLOCK]);
      lineBlocks.clear();
      double[][] values = new double[wanted.size()][];
      for (int i = 0; i < values.length; i++) {
        List<double[]> column = blocks.get(i);
        values[i] = new double[count];
        Arrays.setAll(values[i], row -> column.get(row / BLOCK)[row % BLOCK]);
        column.clear();
        marks
            .get(i)
            .settle(
                values[i],
                marks,
                table.separator() == Separator.SEMICOLON,
                row -> table.place(lines[row]));
      }
      return new Columns(values, lines);
    }
  }
}
