package org.railspin.vehicle;

import static org.railspin.numerics.Arguments.requirePositive;

/**
 * A rigid body that bounces, pitches and rolls about its centre of mass.
 *
 * @param mass in kg
 * @param pitch in kg m²
 * @param roll in kg m²
 */
public record Inertia(double mass, double pitch, double roll) {
  public Inertia {
    requirePositive(mass, "mass");
    requirePositive(pitch, "pitch inertia");
    requirePositive(roll, "roll inertia");
  }

  /** The three mass-normalised modes at a point so many metres ahead and to the left. */
  double[] shapeAt(double ahead, double left) {
    return new double[] {1 / Math.sqrt(mass), ahead / Math.sqrt(pitch), left / Math.sqrt(roll)};
  }
}
