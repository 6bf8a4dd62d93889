package org.railspin.rotors.bearings;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The stiffness or damping of all supports, Σ v [1, a; a, a²], on displacement u and slope t. */
record SupportMatrix(double uu, double ut, double tt) {
  static SupportMatrix of(List<Support> supports, ToDoubleFunction<Support> value) {
    double uu = 0;
    double ut = 0;
    double tt = 0;
    for (Support support : supports) {
      double own = value.applyAsDouble(support);
      uu += own;
      ut += own * support.at();
      tt += own * support.at() * support.at();
    }
    return new SupportMatrix(uu, ut, tt);
  }

  /** The term of det(A + B) that holds both; exactly zero if all acts at one place. */
  double mixed(SupportMatrix other) {
    double direct = uu * other.tt + tt * other.uu;
    double mixed = direct - 2 * ut * other.ut;
    return Math.abs(mixed) < 1e-14 * Math.abs(direct) ? 0 : mixed;
  }

  double determinant() {
    return mixed(this) / 2;
  }

  boolean isPositiveDefinite() {
    return uu > 0 && determinant() > 0;
  }
}
