package org.railspin.rotors.bearings;

import static org.railspin.numerics.Arguments.requireFinite;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.OptionalDouble;

/** A spring and a damper side by side; either may be zero. */
public record Spring(double at, double stiffness, double damping, OptionalDouble clearance)
    implements Support {
  public Spring {
    requireFinite(at, "the position");
    requireFinite(stiffness, "the stiffness");
    requireNonNegative(damping, "the damping");
    clearance.ifPresent(value -> requirePositive(value, "the clearance"));
  }

  @Override
  public double lift() {
    return 0;
  }
}
