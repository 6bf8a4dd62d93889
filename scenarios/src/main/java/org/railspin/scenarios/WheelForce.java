package org.railspin.scenarios;

/**
 * One wheel's contact force over the record, in N. It comes from every step of the solver, so it
 * does not depend on the output interval.
 *
 * @param axle counted from 1
 * @param staticLoad the force at rest on a level track
 * @param timeOfMax in s
 * @param timeOutOfContact in s
 */
public record WheelForce(
    int axle,
    Side side,
    double staticLoad,
    double max,
    double min,
    double mean,
    double standardDeviation,
    double timeOfMax,
    double timeOutOfContact) {

  /** The peak over the static load. */
  public double dynamicFactor() {
    return max / staticLoad;
  }
}
