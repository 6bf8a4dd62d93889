package org.railspin.input.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.railspin.input.table.Rows.Row;

/**
 * Where the data of a table stand, as its first rows show.
 *
 * @param numeric the headings of the columns that hold numbers
 * @param firstLine the line of the first row of data
 */
record Layout(
    List<Heading> headings, List<Heading> numeric, int firstLine, OptionalInt statedCount) {

  /** A wider table may have numbers in its header. */
  private static final int MOST_PLAIN_COLUMNS = 8;

  /** Whether any of the rows could be data. */
  static boolean hasNumbers(List<Row> rows) {
    return !typical(rows).isEmpty();
  }

  /** The later half of the rows with numbers, which is past any titles and notes. */
  static List<Row> typical(List<Row> rows) {
    List<Row> counted = rows.stream().filter(row -> !row.comment() && numbers(row) > 0).toList();
    return counted.subList(counted.size() / 2, counted.size());
  }

  static int numbers(Row row) {
    return (int) row.cells().stream().filter(Cells::isNumber).count();
  }

  static Layout of(List<Row> rows, boolean spaced) {
    List<Row> typical = typical(rows);
    List<Integer> columns = numericColumns(typical);
    List<Row> plain = rows.stream().filter(row -> !row.comment()).toList();
    int first = 0;
    while (plain.get(first).line() < typical.get(0).line() && !isData(plain.get(first), columns)) {
      first++;
    }
    while (first > 0 && isDamagedData(plain, first - 1, columns)) {
      first--;
    }
    int firstLine = plain.get(first).line();
    List<Row> above = rows.stream().filter(row -> row.line() < firstLine).toList();
    List<Heading> headings = Header.headings(above, usualWidth(typical), spaced);
    // A column that is shorter than the others holds numbers too.
    Set<Integer> all = new HashSet<>(columns);
    all.addAll(numericColumns(plain.subList(first, plain.size())));
    List<Heading> numeric = headings.stream().filter(each -> all.contains(each.index())).toList();
    return new Layout(headings, numeric, firstLine, Header.statedCount(above));
  }

  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  private static List<Integer> numericColumns(List<Row> rows) {
    int[] votes = new int[rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)];
    boolean[] any = new boolean[votes.length];
    for (Row row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        boolean number = Cells.isNumber(row.cell(i));
        any[i] |= number;
        votes[i] += number ? 1 : Cells.isMissing(row.cell(i)) ? 0 : -1;
      }
    }
    return IntStream.range(0, votes.length).filter(i -> any[i] && votes[i] >= 0).boxed().toList();
  }

  private static boolean isData(Row row, List<Integer> columns) {
    return columns.stream().map(row::cell).allMatch(c -> Cells.isNumber(c) || Cells.isMissing(c))
        && columns.stream().map(row::cell).filter(Cells::isNumber).count()
            >= Math.min(2, columns.size());
  }

  /** Whether a row just above the data is a spoilt first row, which must not pass for a header. */
  private static boolean isDamagedData(List<Row> rows, int at, List<Integer> columns) {
    Row row = rows.get(at);
    boolean partly = columns.stream().map(row::cell).anyMatch(Cells::isNumber);
    if (partly
        && columns.size() <= MOST_PLAIN_COLUMNS
        && (row.cells().stream().anyMatch(Cells::isError)
            || (at > 0 && statesUnits(rows.get(at - 1), columns)))) {
      return true;
    }
    if (columns.isEmpty()
        || (row.cell(0).matches(".*\\p{L}{3}.*") && !Cells.isMissing(row.cell(0)))) {
      return false;
    }
    String lead = row.cell(columns.get(0));
    if (lead.matches("[-+]?\\d[^ ]*")
        && (row.cells().size() > 1 || Cells.isNumber(lead) || columns.size() == 1)) {
      return true;
    }
    boolean underHeader = at > 0 && rows.get(at - 1).cells().size() >= columns.size();
    return (underHeader || columns.size() <= 2)
        && partly
        && !lead.matches(".*\\p{L}{3}.*(?<!(?i)nan)");
  }

  private static boolean statesUnits(Row row, List<Integer> columns) {
    return columns.size() > 1
        && columns.stream().noneMatch(i -> Heading.of(i, row.cell(i)).unit().isEmpty());
  }
}
