package org.railspin.rotors.ring;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.stream.IntStream;

/**
 * How the axial constraint φ builds up from 0 at a free end.
 *
 * @param n the rate at which axial stress builds up, in 1/m
 * @param m the rate at which the shear that carries it does, in 1/m; infinite in the simple model,
 *     which leaves shear on the end face
 * @param length of the rotor, in m
 */
public record Decay(double n, double m, double length) {
  public Decay {
    requirePositive(n, "the rate n");
    require(m > n, "the rate m must exceed n");
    requirePositive(length, "the length");
  }

  /** φ at a distance from the end, in m, up to half the length. */
  public double coupling(double z) {
    double ratio = n / m;
    double q = ratio == 0 ? 0 : ratio * -Math.expm1(-m * z);
    double near = (1 - ratio) * (1 + q) * Math.exp(-n * z);
    double far = (1 + ratio) * (1 - q) * Math.exp(-n * (length - z));
    return Math.max(
        0, Math.min(1, 1 - (near + far) / (1 - ratio + (1 + ratio) * Math.exp(-n * length))));
  }

  /** The largest dφ/dz, in 1/m. It lies within 2/n of the end. */
  double steepest() {
    int steps = 2000;
    double step = Math.min(length / 2, 2 / n) / steps;
    return IntStream.range(0, steps)
        .mapToDouble(i -> (coupling((i + 1) * step) - coupling(i * step)) / step)
        .max()
        .orElseThrow();
  }
}
