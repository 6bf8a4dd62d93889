package org.railspin.rotors.bearings;

import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

/**
 * An electromagnet that pulls with k_m I²/g², where k_m = μ₀ N² A/4 and g is the air gap plus the
 * iron path over twice its relative permeability.
 *
 * @param count of equal magnets that act together on one side
 * @param poleArea in m²
 * @param gap of air, with the rotor centred, in m
 * @param ironGap the iron path over twice its relative permeability, in m
 */
public record Magnet(int count, int turns, double poleArea, double gap, double ironGap) {
  private static final double VACUUM_PERMEABILITY = 4e-7 * Math.PI;

  public Magnet {
    requirePositive(count, "the number of magnets");
    requirePositive(turns, "the number of turns");
    requirePositive(poleArea, "the pole area");
    requirePositive(gap, "the gap");
    requireNonNegative(ironGap, "the iron path");
  }

  /** k_m, in N m²/A². */
  public double constant() {
    return VACUUM_PERMEABILITY * count * turns * turns * poleArea / 4;
  }

  /** In m. */
  public double effectiveGap() {
    return gap + ironGap;
  }

  /** On a centred rotor, in N, at a current in A. */
  public double pull(double current) {
    return constant() * Math.pow(current / effectiveGap(), 2);
  }
}
