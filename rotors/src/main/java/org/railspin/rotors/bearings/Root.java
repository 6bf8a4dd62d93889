package org.railspin.rotors.bearings;

import org.hipparchus.complex.Complex;

/**
 * A free motion exp(s t).
 *
 * @param real Re s, in 1/s; the motion grows if it is positive
 * @param imaginary Im s, in rad/s; the whirl is forward if it is positive
 */
public record Root(double real, double imaginary) {
  /** A part below this share of |s| is rounding error, which is that large at a double root. */
  private static final double NOISE = 2e-7;

  static Root of(Complex s) {
    double noise = NOISE * s.norm();
    return new Root(
        Math.abs(s.getReal()) <= noise ? 0 : s.getReal(),
        Math.abs(s.getImaginary()) <= noise ? 0 : s.getImaginary());
  }

  double distanceTo(Root other) {
    return Math.hypot(real - other.real, imaginary - other.imaginary);
  }

  /** In Hz. */
  public double frequency() {
    return Math.abs(imaginary) / (2 * Math.PI);
  }

  public double dampingRatio() {
    return real == 0 ? 0 : -real / Math.hypot(real, imaginary);
  }
}
