package org.railspin.track;

import static org.railspin.numerics.Arguments.requireNonNegative;

/**
 * A rail pad: F = law(γ) + c γ', with γ the compression.
 *
 * @param damping c, in N s/m
 */
public record Pad(PadLaw law, double damping) {
  public Pad {
    requireNonNegative(damping, "pad damping");
  }

  /** A linear pad, of a stiffness in N/m. */
  public Pad(double stiffness, double damping) {
    this(new PolynomialPadLaw(stiffness, 0), damping);
  }

  boolean isLinear() {
    return law instanceof PolynomialPadLaw polynomial && polynomial.cubic() == 0;
  }
}
