package org.railspin.rotors.spoked;

import static org.railspin.numerics.Arguments.requireNonNegative;

import java.util.List;

/**
 * The state of a spoked wheel.
 *
 * @param radialForce X, with which the rim pulls each spoke outwards, in N
 * @param tangentialForce T, with which the rim pulls each spoke towards +y, in N
 * @param jointDisplacement radial, of the rim at a spoke, in m
 * @param hubGrowth imposed on the roots of the spokes, in m
 * @param rim one span, from the +y side of the joint on the x axis to the next joint
 * @param spoke from the root to the tip
 */
public record WheelStress(
    double radialForce,
    double tangentialForce,
    double jointDisplacement,
    double hubGrowth,
    List<Cut> rim,
    List<Cut> spoke) {
  /** Solves a wheel at a spin in rad/s. */
  public static WheelStress of(SpokedWheel wheel, double spin) {
    requireNonNegative(spin, "the spin");
    return new LeastWork(wheel, spin).solve();
  }
}
