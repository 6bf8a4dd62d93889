package org.railspin.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.railspin.input.table.Rows.Row;

/** Reads the rows above the data: titles, an instrument's notes, names and units. */
final class Header {
  private static final Pattern WORD_AND_UNIT =
      Pattern.compile("[^()\\[\\],;]*[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern STATED_COUNT =
      Pattern.compile("(?i)(?:measurement|number of) points[\\s:=]+(\\d{1,9})\\s*$");
  private static final int LONGEST_RESPLIT = 2000;

  private Header() {}

  /** The number of points that the rows above the data promise. */
  static OptionalInt statedCount(List<Row> above) {
    for (Row row : above) {
      Matcher stated = STATED_COUNT.matcher(String.join(" ", row.cells()));
      if (stated.find()) {
        return OptionalInt.of(Integer.parseInt(stated.group(1)));
      }
    }
    return OptionalInt.empty();
  }

  /**
   * One heading for each column, from the last row or two above the data that fit it.
   *
   * @param width the usual number of cells in a row of data
   * @param spaced whether spaces separate the cells, and so also split a heading
   */
  static List<Heading> headings(List<Row> above, int width, boolean spaced) {
    List<Row> rows = new ArrayList<>(above);
    rows.removeIf(row -> String.join("", row.cells()).matches("[-=_*+: ]*"));
    // A comment serves as the header, as NumPy writes it, only if no plain row does.
    List<Row> plain = rows.stream().filter(row -> !row.comment()).toList();
    List<Heading> headings = fromLast(plain, width, spaced);
    if (headings.isEmpty()) {
      headings = fromLast(rows, width, spaced);
    }
    return headings.isEmpty()
        ? IntStream.range(0, width).mapToObj(i -> Heading.of(i, "")).toList()
        : headings;
  }

  private static List<Heading> fromLast(List<Row> rows, int width, boolean spaced) {
    List<String> last =
        rows.isEmpty() ? List.of() : fitted(rows.get(rows.size() - 1), width, spaced);
    List<String> before =
        rows.size() < 2 ? List.of() : fitted(rows.get(rows.size() - 2), width, spaced);
    boolean unitsRow = isUnitsRow(last);
    boolean named = unitsRow && !before.isEmpty();
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < Math.max(last.size(), named ? before.size() : 0); i++) {
      String cell = i < last.size() ? last.get(i) : "";
      String unit = cell.isEmpty() || !unitsRow ? "" : Heading.of(i, "(" + bare(cell) + ")").unit();
      Heading heading = Heading.of(i, named ? (i < before.size() ? before.get(i) : "") : cell);
      headings.add(unit.isEmpty() ? heading : new Heading(i, heading.text(), unit));
    }
    return headings;
  }

  /** Single letters such as s and h are names, unless a surer unit stands beside them. */
  static boolean isUnitsRow(List<String> cells) {
    return cells.stream().map(Header::bare).allMatch(c -> c.matches("-?") || Heading.isUnit(c))
        && cells.stream().anyMatch(cell -> Heading.isUnit(bare(cell)) && !cell.matches("[^m]"));
  }

  static String bare(String cell) {
    return cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
  }

  /** The row's headings, or none if it is a title or a note. */
  private static List<String> fitted(Row row, int width, boolean spaced) {
    List<String> cells = row.cells();
    if (row.comment() && cells.get(0).isEmpty() && (spaced || cells.size() > width)) {
      cells = cells.subList(1, cells.size());
    }
    String line = String.join(" ", cells);
    if ((spaced || cells.size() == 1) && line.length() < LONGEST_RESPLIT) {
      List<String> bracketed =
          WORD_AND_UNIT.matcher(line).results().map(MatchResult::group).map(String::strip).toList();
      if (width == 1) {
        return List.of(line);
      }
      if (bracketed.size() == width) {
        return bracketed;
      }
      List<String> words = List.of(line.replaceAll(" +(?=[(\\[])", "").split("[ ,;]+", -1));
      return words.size() == width && (spaced || row.comment() || isUnitsRow(words))
          ? words
          : List.of();
    }
    boolean withUnits = cells.stream().anyMatch(cell -> !Heading.of(0, cell).unit().isEmpty());
    return cells.size() >= width || withUnits || isUnitsRow(cells) ? cells : List.of();
  }
}
