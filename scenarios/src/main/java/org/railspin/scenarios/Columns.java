package org.railspin.scenarios;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Turns a list of records into the columns that a result file holds. */
final class Columns {
  private Columns() {}

  static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** One text, with a line for each item. */
  static <T> String lines(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining("\n"));
  }
}
