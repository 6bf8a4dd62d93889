package org.railspin.rotors.bearings;

import java.util.List;

/** What free motions do. */
public enum Stability {
  /** All die out. */
  STABLE,
  /** None grows exponentially, but one lasts: it lacks damping or stiffness. */
  MARGINAL,
  /** One grows. */
  UNSTABLE;

  public static Stability of(List<Root> roots) {
    double fastest = roots.stream().mapToDouble(Root::real).max().orElseThrow();
    return fastest < 0 ? STABLE : fastest > 0 ? UNSTABLE : MARGINAL;
  }
}
