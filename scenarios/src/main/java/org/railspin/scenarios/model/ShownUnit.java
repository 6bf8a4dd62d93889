package org.railspin.scenarios.model;

import org.railspin.input.keys.Figures;

/**
 * The unit in which engineers read a sensor.
 *
 * @param perSiUnit how many make one SI unit
 */
public record ShownUnit(String name, double perSiUnit) {
  /** That for an SI unit. */
  public static ShownUnit of(String si) {
    return switch (si) {
      case "m" -> new ShownUnit("mm", 1e3);
      case "N", "N m", "Pa" -> new ShownUnit("k" + si, 1e-3);
      default -> new ShownUnit(si, 1);
    };
  }

  /** An SI value to four digits, with this unit. */
  public String format(double value) {
    return Figures.of(perSiUnit * value, name);
  }
}
