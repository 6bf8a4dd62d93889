package org.railspin.rotors.bearings;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

import org.railspin.numerics.Constants;

/**
 * A rigid body of revolution.
 *
 * @param mass in kg
 * @param transverseInertia about the mass centre, in kg m²
 * @param polarInertia in kg m²
 */
public record RigidRotor(double mass, double transverseInertia, double polarInertia) {
  /** A rotor counts as rigid up to this share of its first free bending frequency. */
  public static final double RIGID_SHARE = 0.2;

  public RigidRotor {
    requirePositive(mass, "the mass");
    requirePositive(transverseInertia, "the transverse inertia");
    requireNonNegative(polarInertia, "the polar inertia");
    // A thin disc reaches the bound, and rounded inputs may pass it a little.
    require(
        polarInertia <= 2.02 * transverseInertia,
        "no body has a polar inertia above twice its transverse inertia: are the two swapped?");
  }

  /** In N. */
  public double weight() {
    return mass * Constants.GRAVITY;
  }
}
