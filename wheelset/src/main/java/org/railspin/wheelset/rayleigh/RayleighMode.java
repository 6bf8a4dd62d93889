package org.railspin.wheelset.rayleigh;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.OptionalDouble;
import org.hipparchus.complex.Complex;

/**
 * One pair of modes of a {@link RayleighBeam}. The complex coordinate w = q₁ + i q₂ has q₂ a
 * quarter turn from q₁ with the spin Ω, which is in rad/s:
 *
 * <pre>w'' − 2iΩ g w' + ω² w = Q</pre>
 *
 * @param frequency ω/2π at rest, in Hz
 * @param gyroscopic g
 */
public record RayleighMode(double frequency, double gyroscopic) {
  public RayleighMode {
    requirePositive(frequency, "frequency");
    requireNonNegative(gyroscopic, "gyroscopic coefficient");
  }

  /** The forward whirl √(g²Ω² + ω²) + gΩ, in Hz. */
  public double forward(double spin) {
    requireNonNegative(spin, "spin");
    double shift = gyroscopic * spin / (2 * Math.PI);
    return Math.hypot(shift, frequency) + shift;
  }

  /** The backward whirl √(g²Ω² + ω²) − gΩ, in Hz. */
  public double backward(double spin) {
    return frequency * frequency / forward(spin);
  }

  /** The spin that equals the forward whirl. With g ≥ ½ the whirl always stays ahead. */
  public OptionalDouble criticalSpeed() {
    return gyroscopic < 0.5
        ? OptionalDouble.of(2 * Math.PI * frequency / Math.sqrt(1 - 2 * gyroscopic))
        : OptionalDouble.empty();
  }

  /**
   * The free motion w at a time in s: a forward circle and a backward one, which together draw a
   * hypotrochoid.
   *
   * @param displacement w at t = 0
   * @param velocity w' at t = 0
   */
  public Complex orbit(double spin, Complex displacement, Complex velocity, double time) {
    double ahead = 2 * Math.PI * forward(spin);
    double back = 2 * Math.PI * backward(spin);
    Complex first = displacement.multiply(back).add(velocity.multiplyMinusI()).divide(ahead + back);
    Complex second = displacement.subtract(first);
    return first
        .multiply(new Complex(0, ahead * time).exp())
        .add(second.multiply(new Complex(0, -back * time).exp()));
  }

  /**
   * Modal acceleration per modal force, which has no unit. With x the frequency over that at rest,
   * G = gΩ/ω and D = (1 − x²)² − (2xG)², it is −x² (1 − x²)/D direct and −2ix³G/D across.
   *
   * @param forcing in Hz
   * @throws IllegalArgumentException if that is exactly a whirl frequency
   */
  public RayleighBeam.Inertance inertance(double forcing, double spin) {
    requireNonNegative(forcing, "frequency");
    requireNonNegative(spin, "spin");
    double x = forcing / frequency;
    double coupling = 2 * x * gyroscopic * spin / (2 * Math.PI * frequency);
    double divisor = Math.pow(1 - x * x, 2) - coupling * coupling;
    require(divisor != 0, "the beam has no damping, so its response at a whirl has no bound");
    return new RayleighBeam.Inertance(
        new Complex(-x * x * (1 - x * x) / divisor), new Complex(0, -x * x * coupling / divisor));
  }
}
