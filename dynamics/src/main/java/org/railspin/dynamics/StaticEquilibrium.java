package org.railspin.dynamics;

import static org.railspin.dynamics.StateVector.DISPLACEMENT;
import static org.railspin.dynamics.StateVector.FORCE;
import static org.railspin.dynamics.StateVector.STIFFNESS;
import static org.railspin.dynamics.StateVector.VELOCITY;

/**
 * Finds the rest state, ω² q = f(q), by preconditioned nonlinear conjugate gradients (Polak and
 * Ribière). It needs nothing but the force evaluation, so it serves any connection, and it is not
 * troubled by open contacts or by free modes that carry no load.
 */
public final class StaticEquilibrium {
  /** Stands in for the stiffness that connections give a mode, in 1/s². Affects only the pace. */
  private static final double TYPICAL_COUPLING = 1e5;

  private static final double TOLERANCE = 1e-9;
  private static final int MOST_ITERATIONS = 20_000;
  private static final int MOST_TRIALS = 60;

  private final CoupledSystem system;
  private final double time;
  private final double[] stiffness;
  private final double[] position;
  private final double[] direction;
  private final double[] trial;
  private final double[] residual;

  private StaticEquilibrium(CoupledSystem system, double time) {
    this.system = system;
    this.time = time;
    stiffness = STIFFNESS.of(system);
    position = new double[system.size()];
    direction = new double[system.size()];
    trial = new double[system.size()];
    residual = new double[system.size()];
  }

  /**
   * Puts the system at rest under its loads, with time held still.
   *
   * @throws SolverException if nothing holds the loads
   */
  public static void settle(CoupledSystem system, double time) {
    VELOCITY.scatter(system, new double[system.size()], 0);
    new StaticEquilibrium(system, time).descend();
  }

  private void descend() {
    double[] previous = new double[position.length];
    double previousNorm = Double.POSITIVE_INFINITY;
    double goal = 0;
    double length = 1;
    slopeAt(0);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double norm = 0;
      double overlap = 0;
      for (int i = 0; i < position.length; i++) {
        double scaled = residual[i] / (stiffness[i] + TYPICAL_COUPLING);
        norm += scaled * residual[i];
        overlap += scaled * previous[i];
      }
      if (iteration == 0) {
        goal = TOLERANCE * TOLERANCE * norm;
      }
      if (!Double.isFinite(norm)) {
        break;
      }
      if (norm <= goal) {
        return;
      }
      double slope = turn(Math.max(0, (norm - overlap) / previousNorm));
      if (slope <= 0) {
        slope = turn(0);
      }
      System.arraycopy(residual, 0, previous, 0, residual.length);
      previousNorm = norm;
      length = search(slope, length);
      System.arraycopy(trial, 0, position, 0, trial.length);
    }
    throw new SolverException("no static equilibrium was found: nothing holds the loads");
  }

  /** Sets the next direction, and returns the unbalanced force along it. */
  private double turn(double memory) {
    double slope = 0;
    for (int i = 0; i < position.length; i++) {
      direction[i] = residual[i] / (stiffness[i] + TYPICAL_COUPLING) + memory * direction[i];
      slope += direction[i] * residual[i];
    }
    return slope;
  }

  /** Moves to where the force along the direction vanishes, by secants kept within a bracket. */
  private double search(double initialSlope, double guess) {
    double near = 0;
    double nearSlope = initialSlope;
    double far = Double.POSITIVE_INFINITY;
    double farSlope = 0;
    double length = guess;
    for (int trials = 1; ; trials++) {
      double slope = slopeAt(length);
      if (Math.abs(slope) <= 1e-3 * initialSlope || trials == MOST_TRIALS) {
        return length;
      }
      if (slope > 0) {
        near = length;
        nearSlope = slope;
      } else {
        far = length;
        farSlope = slope;
      }
      if (far == Double.POSITIVE_INFINITY) {
        length *= initialSlope / Math.max(initialSlope - slope, initialSlope / 100);
      } else {
        double share = trials % 3 == 0 ? 0.5 : nearSlope / (nearSlope - farSlope);
        length = near + share * (far - near);
      }
    }
  }

  private double slopeAt(double length) {
    for (int i = 0; i < position.length; i++) {
      trial[i] = position[i] + length * direction[i];
    }
    DISPLACEMENT.scatter(system, trial, 0);
    system.evaluate(time);
    FORCE.gather(system, residual, 0);
    double slope = 0;
    for (int i = 0; i < position.length; i++) {
      residual[i] -= stiffness[i] * trial[i];
      slope += residual[i] * direction[i];
    }
    return slope;
  }
}
