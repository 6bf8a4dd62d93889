package org.railspin.numerics;

/** Checks with which records guard their own values. None lets NaN or an infinity through. */
public final class Arguments {
  private Arguments() {}

  /** Throws with the message unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  public static void requireFinite(double value, String name) {
    check(true, value, name, "finite");
  }

  public static void requirePositive(double value, String name) {
    check(value > 0, value, name, "positive");
  }

  public static void requireNonNegative(double value, String name) {
    check(value >= 0, value, name, "zero or positive");
  }

  private static void check(boolean holds, double value, String name, String expected) {
    if (!holds || !Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be " + expected + ", but is " + value);
    }
  }
}
