package org.railspin.track;

import static org.railspin.numerics.Arguments.requireNonNegative;

/**
 * Hysteretic damping, which multiplies a stiffness by 1 + iη. It exists in the frequency domain
 * only, and adds to the viscous damping.
 *
 * @param rail η of both its moduli
 */
public record LossFactors(double rail, double pad, double ballast) {
  /** Viscous damping alone. */
  public static final LossFactors NONE = new LossFactors(0, 0, 0);

  public LossFactors {
    requireNonNegative(rail, "rail loss factor");
    requireNonNegative(pad, "pad loss factor");
    requireNonNegative(ballast, "ballast loss factor");
  }
}
