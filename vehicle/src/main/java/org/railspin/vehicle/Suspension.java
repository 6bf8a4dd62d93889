package org.railspin.vehicle;

import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

import org.railspin.dynamics.Connection;
import org.railspin.dynamics.Port;

/**
 * A vertical spring and damper side by side, once on the left and once on the right.
 *
 * @param stiffness of each, in N/m
 * @param damping of each, in N s/m
 * @param across their distance from the middle of the track, in m
 */
public record Suspension(double stiffness, double damping, double across) {
  public Suspension {
    requirePositive(stiffness, "suspension stiffness");
    requireNonNegative(damping, "suspension damping");
    requirePositive(across, "suspension position");
  }

  /** Joins two ports point by point, with the force on top of the static one. */
  Connection between(Port upper, Port lower) {
    return time -> {
      for (int side = 0; side < 2; side++) {
        double force =
            stiffness * (lower.displacement()[side] - upper.displacement()[side])
                + damping * (lower.velocity()[side] - upper.velocity()[side]);
        upper.force()[side] += force;
        lower.force()[side] -= force;
      }
    };
  }
}
