package org.railspin.numerics;

/** Physical constants. */
public final class Constants {
  /** The acceleration of gravity, in m/s². */
  public static final double GRAVITY = 9.81;

  private Constants() {}
}
