package org.railspin.track;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requireNonNegative;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A rail pad: F = law(γ₀ + γ) − P + c γ', with γ the compression beyond that of the unloaded track,
 * where the clips press with P = law(γ₀).
 *
 * @param damping c, in N s/m
 * @param preload P, in N
 */
public record Pad(PadLaw law, double damping, double preload) {
  public Pad {
    requireNonNegative(damping, "pad damping");
    requireNonNegative(preload, "toe preload");
  }

  /** A linear pad, of a stiffness in N/m. */
  public Pad(double stiffness, double damping) {
    this(new PolynomialPadLaw(stiffness, 0), damping, 0);
  }

  /** Whether its stiffness is the same under any load. */
  public boolean isLinear() {
    return law instanceof PolynomialPadLaw polynomial && polynomial.cubic() == 0;
  }

  /** The tangent stiffness in N/m, under a load in N on top of the preload. */
  public double stiffnessUnder(double load) {
    return law.stiffness(compressionUnder(load));
  }

  /** γ₀ + γ in m, under a load in N on top of the preload. */
  double compressionUnder(double load) {
    double total = preload + load;
    double reach = 1e-4;
    while (!(law.force(-reach) < total && law.force(reach) > total)) {
      reach *= 2;
      require(reach < 1e3, "the pad's force must rise without bound, in compression and tension");
    }
    return new BrentSolver(1e-15, 1e-18).solve(1000, x -> law.force(x) - total, -reach, reach);
  }
}
