package org.railspin.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railspin.input.InputException;
import org.railspin.input.Section;

/** Finds the column of each quantity: as the case says, or else where the file leaves no doubt. */
final class ColumnChoice {
  private ColumnChoice() {}

  static List<Heading> choose(Section section, Table table, List<Axis> axes) {
    List<Optional<Heading>> chosen = new ArrayList<>();
    axes.forEach(axis -> chosen.add(axis.namedColumn(section, table)));
    List<Heading> free = new ArrayList<>(table.layout().numeric());
    if (free.size() > axes.size()) {
      boolean headed = free.stream().anyMatch(heading -> !heading.text().isEmpty());
      free.removeIf(heading -> countsRows(heading, headed));
    }
    chosen.forEach(each -> each.ifPresent(free::remove));
    // First by the words of the header, then twice by elimination, as each choice narrows the next.
    for (int turn = 0; turn < 3 * axes.size(); turn++) {
      int i = turn % axes.size();
      if (chosen.get(i).isEmpty()) {
        chosen.set(i, evident(axes.get(i), free, turn >= axes.size()));
        chosen.get(i).ifPresent(free::remove);
      }
    }
    if (chosen.stream().allMatch(Optional::isEmpty) && free.size() == axes.size()) {
      return free;
    }
    if (free.size() == 1 && chosen.stream().filter(Optional::isEmpty).count() == 1) {
      // Its unit does not fit, which reading it will say.
      chosen.set(chosen.indexOf(Optional.<Heading>empty()), Optional.of(free.get(0)));
    }
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      if (chosen.get(i).isEmpty()) {
        String message =
            free.isEmpty()
                ? table.file()
                    + " has no "
                    + axes.get(i)
                    + " column beside "
                    + Axis.list(table.layout().numeric())
                    + "; its cells must be plain numbers, with the unit in the header"
                : "missing: give the name or number of the "
                    + axes.get(i)
                    + " column of "
                    + table.file()
                    + ", which has "
                    + Axis.list(free);
        faults.add(String.valueOf(section.refusal(axes.get(i).columnKey(), message).getMessage()));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    List<Heading> headings = chosen.stream().map(Optional::orElseThrow).toList();
    if (headings.stream().distinct().count() < headings.size()) {
      throw section.refusal(
          axes.get(1).columnKey(), "names the same column as " + axes.get(0).columnKey());
    }
    return headings;
  }

  private static Optional<Heading> evident(Axis axis, List<Heading> free, boolean byElimination) {
    List<Heading> possible = free.stream().filter(axis::mayBe).toList();
    List<Heading> named = possible.stream().filter(axis::isNamedBy).toList();
    List<Heading> meant = named.isEmpty() && byElimination ? possible : named;
    return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
  }

  /** A data frame's index is saved as a first column with no heading. */
  private static boolean countsRows(Heading heading, boolean headed) {
    return (headed && heading.index() == 0 && heading.text().isEmpty() && heading.unit().isEmpty())
        || heading.text().matches("(?i)#|i|id|index|no\\.?|nr\\.?|point|row|unnamed: 0");
  }
}
