package org.railspin.rotors.bearings;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requireFinite;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.OptionalDouble;

/**
 * Opposed magnets under ideal PD control, made linear about the centre: F = F₀ + k_i I + k_s x,
 * with the control current I = −(P x + D ẋ) added to the upper magnet and taken from the lower.
 *
 * @param upperBias in A, and likewise lowerBias
 * @param proportional P, in A/m
 * @param derivative D, in A s/m
 * @param currentLimit of a coil, in A
 */
public record MagneticBearing(
    double at,
    Magnet magnet,
    double upperBias,
    double lowerBias,
    double proportional,
    double derivative,
    OptionalDouble currentLimit)
    implements Support {
  public MagneticBearing {
    requireFinite(at, "the position");
    requirePositive(upperBias, "the bias current");
    requireNonNegative(lowerBias, "the lower bias current");
    requireNonNegative(proportional, "the proportional gain");
    requireNonNegative(derivative, "the derivative gain");
    require(
        currentLimit.orElse(Double.POSITIVE_INFINITY) >= Math.max(upperBias, lowerBias),
        "the bias current exceeds the current limit");
  }

  /** k_i, in N/A. */
  public double forcePerCurrent() {
    return 2 * magnet.pull(1) * (upperBias + lowerBias);
  }

  /** k_s, with which the magnets pull the rotor off centre, in N/m. */
  public double negativeStiffness() {
    return 2 * (magnet.pull(upperBias) + magnet.pull(lowerBias)) / magnet.effectiveGap();
  }

  /** The proportional gain at which the stiffness is zero, in A/m. */
  public double neutralGain() {
    return negativeStiffness() / forcePerCurrent();
  }

  @Override
  public double stiffness() {
    double excess = proportional - neutralGain();
    // Rounding must not decide whether a bearing at exactly the neutral gain holds.
    return Math.abs(excess) < 1e-12 * proportional ? 0 : forcePerCurrent() * excess;
  }

  @Override
  public double damping() {
    return forcePerCurrent() * derivative;
  }

  @Override
  public double lift() {
    return magnet.pull(upperBias) - magnet.pull(lowerBias);
  }

  @Override
  public OptionalDouble clearance() {
    return OptionalDouble.of(magnet.gap());
  }

  /** The amplitude of the control current on an orbit of this radius at this spin, in A. */
  public double currentSwing(double radius, double spin) {
    return radius * Math.hypot(proportional, spin * derivative);
  }

  /** Whether both coils stay between zero and their limit, at this sag and swing of the current. */
  public boolean staysLinear(double sag, double swing) {
    double upper = upperBias + proportional * sag;
    double lower = lowerBias - proportional * sag;
    return Math.min(upper, lower) >= swing
        && Math.max(upper, lower) + swing <= currentLimit.orElse(Double.POSITIVE_INFINITY);
  }

  MagneticBearing withGain(double gain) {
    return new MagneticBearing(at, magnet, upperBias, lowerBias, gain, derivative, currentLimit);
  }
}
