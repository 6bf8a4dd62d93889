package org.railspin.rotors;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;

/**
 * An isotropic material.
 *
 * @param youngsModulus in Pa
 * @param density in kg/m³
 */
public record Solid(double youngsModulus, double poissonRatio, double density) {
  public Solid {
    requirePositive(youngsModulus, "Young's modulus");
    require(
        poissonRatio > -1 && poissonRatio < 0.5,
        "the material is not positive definite: Poisson's ratio must lie between -1 and 0.5");
    requirePositive(density, "the density");
  }
}
