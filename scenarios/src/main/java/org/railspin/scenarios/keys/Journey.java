package org.railspin.scenarios.keys;

/**
 * How the wheels pass over the track, which is what places and sizes a defect.
 *
 * @param speed in m/s
 * @param duration of the record, in s
 * @param axlesAt at t = 0, in m
 * @param radius of the wheels, in m
 * @param spacing of the sleepers, in m
 */
record Journey(double speed, double duration, double[] axlesAt, double radius, double spacing) {
  /** The recorded distance, in m. */
  double distance() {
    return speed * duration;
  }

  /** A wheel's circumference, in m. */
  double turn() {
    return 2 * Math.PI * radius;
  }
}
