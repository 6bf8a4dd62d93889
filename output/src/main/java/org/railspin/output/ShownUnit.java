package org.railspin.output;

/**
 * The unit in which engineers read a quantity that is stored in SI.
 *
 * @param factor times the stored value gives the shown one
 */
public record ShownUnit(String name, double factor) {
  /** That for an SI unit. */
  public static ShownUnit of(String stored) {
    return switch (stored) {
      case "N", "N m", "Pa" -> new ShownUnit("k" + stored, 1e-3);
      case "m", "rad" -> new ShownUnit("m" + stored, 1e3);
      case "1" -> new ShownUnit("", 1);
      default -> new ShownUnit(stored, 1);
    };
  }

  /** An SI value to four digits, with this unit. */
  public String format(double value) {
    return Numbers.digits(factor * value, 4) + " " + name;
  }

  /** For a record of so many seconds. */
  public static ShownUnit ofTime(double duration) {
    return duration < 1 ? new ShownUnit("ms", 1e3) : new ShownUnit("s", 1);
  }
}
