package org.railspin.scenarios.keys;

import java.util.Arrays;

/**
 * How the wheels pass over the track, which is what places and sizes a defect.
 *
 * @param speed in m/s
 * @param duration of the record, in s
 * @param axlesAt at t = 0, in m
 * @param radius of the wheels, in m
 * @param spacing of the sleepers, in m
 * @param wheelLoad a wheel's static load, in N
 * @param bedding whether the contact follows the bedding law
 */
record Journey(
    double speed,
    double duration,
    double[] axlesAt,
    double radius,
    double spacing,
    double wheelLoad,
    boolean bedding) {
  /** Where the leading axle is at t = 0, in m. */
  double first() {
    return Arrays.stream(axlesAt).max().orElseThrow();
  }

  /** Where the trailing axle is at t = 0, in m. */
  double last() {
    return Arrays.stream(axlesAt).min().orElseThrow();
  }

  /** The recorded distance, in m. */
  double distance() {
    return speed * duration;
  }

  /** A wheel's circumference, in m. */
  double turn() {
    return 2 * Math.PI * radius;
  }
}
