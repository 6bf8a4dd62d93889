package org.railspin.input.table;

import static org.railspin.input.InputException.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railspin.input.Dimension;
import org.railspin.input.InputException;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.input.Unit;

/** One quantity of a table, with the keys NAMEColumn and NAMEUnit that say how a file holds it. */
public final class Axis {
  private final String name;
  private final List<Dimension> dimensions;
  private final List<String> words;
  private final Key<String> columnKey;
  private final Key<String> unitKey;

  Axis(String name, List<Dimension> dimensions, String... synonyms) {
    this.name = name;
    this.dimensions = dimensions;
    this.words = Stream.concat(Stream.of(name), Stream.of(synonyms)).toList();
    this.columnKey =
        Key.text(name + "Column", "The file's " + name + " column, by name or by number from 1");
    this.unitKey =
        Key.text(name + "Unit", "The unit of the " + name + " values, if the file states none");
  }

  /**
   * A quantity such as {@code of("radial", LENGTH, "radius", "r")}.
   *
   * @param synonyms lower-case words that, like the name, mark its column in a header
   */
  public static Axis of(String name, Dimension dimension, String... synonyms) {
    return new Axis(name, List.of(dimension), synonyms);
  }

  Dimension dimension() {
    return dimensions.get(0);
  }

  Key<String> columnKey() {
    return columnKey;
  }

  Key<String> unitKey() {
    return unitKey;
  }

  boolean isNamedBy(Heading heading) {
    return heading.words().stream().anyMatch(words::contains);
  }

  /** Whether the column states no unit, or one that fits. */
  boolean mayBe(Heading heading) {
    return heading.unit().isEmpty() || fitting(heading.unit()).isPresent();
  }

  /** The column that the case names, if it does. */
  Optional<Heading> namedColumn(Section section, Table table) {
    return section.find(columnKey).map(String::strip).map(text -> column(text, section, table));
  }

  private Heading column(String text, Section section, Table table) {
    List<Heading> all = table.layout().headings();
    int number = text.matches("#?\\d{1,6}") ? Integer.parseInt(text.replace("#", "")) : 0;
    List<Heading> exact =
        all.stream().filter(each -> number == 0 && each.text().equals(text)).toList();
    List<Heading> meant =
        exact.isEmpty()
            ? all.stream()
                .filter(each -> each.isCalled(text) || each.index() + 1 == number)
                .toList()
            : exact;
    if (meant.size() == 1) {
      return meant.get(0);
    }
    throw section.refusal(
        columnKey,
        meant.isEmpty()
            ? table.file() + " has no column " + quote(text) + "; it has " + list(all)
            : quote(text)
                + " may mean "
                + list(meant)
                + "; write its number as '#"
                + (meant.get(0).index() + 1)
                + "'");
  }

  static String list(List<Heading> headings) {
    List<String> shown = headings.stream().limit(40).map(Heading::toString).toList();
    return String.join(", ", shown) + (shown.size() < headings.size() ? ", ..." : "");
  }

  /** The unit's text, from the header or the case, which must agree. */
  String unitText(Section section, Table table, Heading heading) {
    String where =
        (heading.index() < 0 ? "the " + name + " values" : heading.toString())
            + " of "
            + table.file();
    if (!mayBe(heading)) {
      throw section.refusal(
          columnKey,
          where + " is in " + heading.unit() + ", which is not a unit of " + dimension());
    }
    Optional<String> given = section.find(unitKey).map(String::strip);
    if (given.isEmpty()) {
      if (!heading.unit().isEmpty()) {
        return heading.unit();
      }
      if (dimension().equals(Dimension.LEVEL) || dimension().equals(Dimension.NUMBER)) {
        return dimension().siUnit();
      }
      throw section.refusal(
          unitKey,
          "missing: the file states no known unit for "
              + where
              + "; give one, such as "
              + example()
              + ", or 0.1 "
              + example()
              + " if it counts in tenths");
    }
    Unit unit =
        given(section, given.get())
            .orElseThrow(
                () ->
                    section.refusal(
                        unitKey,
                        "expected a unit of "
                            + dimension()
                            + " such as "
                            + example()
                            + ", but found "
                            + quote(given.get())));
    if (!heading.unit().isEmpty() && unit(heading.unit()).toSi(1) != unit.toSi(1)) {
      throw section.refusal(
          unitKey,
          "is "
              + given.get()
              + ", but "
              + where
              + " is in "
              + heading.unit()
              + "; remove this key or mend the header");
    }
    return given.get();
  }

  private Optional<Unit> given(Section section, String text) {
    try {
      return fitting(text);
    } catch (InputException ambiguous) {
      throw section.refusal(unitKey, String.valueOf(ambiguous.getMessage()));
    }
  }

  Unit unit(String text) {
    return fitting(text).orElseThrow();
  }

  private Optional<Unit> fitting(String text) {
    return dimensions.stream()
        .flatMap(dimension -> dimension.unitOrMultiple(text).stream())
        .findFirst();
  }

  private String example() {
    return dimension().example().replaceFirst("^\\S+ ", "");
  }

  @Override
  public String toString() {
    return name;
  }
}
