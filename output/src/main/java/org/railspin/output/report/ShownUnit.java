package org.railspin.output.report;

/**
 * The unit in which engineers read a quantity that is stored in SI.
 *
 * @param factor times the stored value gives the shown one
 */
record ShownUnit(String name, double factor) {
  static ShownUnit of(String stored) {
    return switch (stored) {
      case "N", "N m", "Pa" -> new ShownUnit("k" + stored, 1e-3);
      case "m", "rad" -> new ShownUnit("m" + stored, 1e3);
      case "m/s2" -> new ShownUnit("m/s²", 1);
      case "rad/s2" -> new ShownUnit("rad/s²", 1);
      case "1" -> new ShownUnit("", 1);
      default -> new ShownUnit(stored, 1);
    };
  }

  /** For a record of so many seconds. */
  static ShownUnit ofTime(double duration) {
    return duration < 1 ? new ShownUnit("ms", 1e3) : new ShownUnit("s", 1);
  }
}
