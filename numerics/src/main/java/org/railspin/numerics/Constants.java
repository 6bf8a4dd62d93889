package org.railspin.numerics;

/** Physical constants. */
public final class Constants {
  /** The acceleration of gravity, in m/s². */
  public static final double GRAVITY = 9.81;

  /** The temperature of 0 °C, in K. */
  public static final double ZERO_CELSIUS = 273.15;

  private Constants() {}
}
