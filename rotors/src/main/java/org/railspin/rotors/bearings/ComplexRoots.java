package org.railspin.rotors.bearings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * All roots of a polynomial with complex coefficients, by the simultaneous iteration of
 * Weierstrass. Hipparchus takes only real coefficients, which would lose the direction of whirl.
 */
final class ComplexRoots {
  private static final int MOST_SWEEPS = 1000;

  private ComplexRoots() {}

  /** The coefficients run from the constant up, and the last is not zero. */
  static List<Complex> of(Complex... coefficients) {
    List<Complex> all = new ArrayList<>();
    int zeros = 0;
    while (coefficients[zeros].norm() == 0) {
      all.add(Complex.ZERO);
      zeros++;
    }
    Complex[] rest = Arrays.copyOfRange(coefficients, zeros, coefficients.length);
    int degree = rest.length - 1;
    Complex[] roots = new Complex[degree];
    double size = Math.pow(rest[0].norm() / rest[degree].norm(), 1.0 / degree);
    // Starts without symmetry, from which the iteration could not escape.
    Arrays.setAll(
        roots,
        i ->
            new Complex(Math.cos(0.4 + 1.7 * i), Math.sin(0.4 + 1.7 * i))
                .multiply(size * (1 + 0.1 * i)));
    int sweeps = 0;
    while (!sweep(rest, roots)) {
      if (++sweeps > MOST_SWEEPS) {
        throw new IllegalStateException("the roots of the rotor did not converge");
      }
    }
    all.addAll(List.of(roots));
    return all;
  }

  /** Improves each root; returns whether all already left a residual of rounding size. */
  private static boolean sweep(Complex[] coefficients, Complex[] roots) {
    boolean settled = true;
    for (int i = 0; i < roots.length; i++) {
      Complex value = Complex.ZERO;
      double size = roots[i].norm();
      double terms = 0;
      for (int k = roots.length; k >= 0; k--) {
        value = value.multiply(roots[i]).add(coefficients[k]);
        terms = terms * size + coefficients[k].norm();
      }
      if (!(value.norm() <= 2e-15 * terms)) {
        settled = false;
        Complex slope = coefficients[roots.length];
        for (int j = 0; j < roots.length; j++) {
          slope = j == i ? slope : slope.multiply(roots[i].subtract(roots[j]));
        }
        roots[i] = roots[i].subtract(value.divide(slope));
      }
    }
    return settled;
  }
}
