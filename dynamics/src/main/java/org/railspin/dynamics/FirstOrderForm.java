package org.railspin.dynamics;

import static org.railspin.dynamics.StateVector.DAMPING;
import static org.railspin.dynamics.StateVector.DISPLACEMENT;
import static org.railspin.dynamics.StateVector.FORCE;
import static org.railspin.dynamics.StateVector.STIFFNESS;
import static org.railspin.dynamics.StateVector.VELOCITY;

import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** A coupled system as y' = g(t, y), with y = (q, q'). */
final class FirstOrderForm implements OrdinaryDifferentialEquation {
  /** Stands in for the stiffness that connections give a soft mode, in 1/s². */
  private static final double LEAST_STIFFNESS = 1e6;

  private final CoupledSystem system;
  private final int modes;
  private final double[] stiffness;
  private final double[] damping;

  FirstOrderForm(CoupledSystem system) {
    this.system = system;
    modes = system.size();
    stiffness = STIFFNESS.of(system);
    damping = DAMPING.of(system);
  }

  @Override
  public int getDimension() {
    return 2 * modes;
  }

  /** Hipparchus keeps the array that this returns, so each call needs a new one. */
  @Override
  public double[] computeDerivatives(double time, double[] state) {
    evaluate(time, state);
    double[] rate = new double[2 * modes];
    System.arraycopy(state, modes, rate, 0, modes);
    FORCE.gather(system, rate, modes);
    for (int i = 0; i < modes; i++) {
      rate[modes + i] -= stiffness[i] * state[i] + damping[i] * state[modes + i];
    }
    return rate;
  }

  /** This equation alone, without the copies that Hipparchus makes to join it to others. */
  ExpandableODE uncopied() {
    return new ExpandableODE(this) {
      @Override
      public double[] computeDerivatives(double time, double[] state) {
        return FirstOrderForm.this.computeDerivatives(time, state);
      }
    };
  }

  void evaluate(double time, double[] state) {
    DISPLACEMENT.scatter(system, state, 0);
    VELOCITY.scatter(system, state, modes);
    system.evaluate(time);
  }

  /** The system's present state. */
  double[] state() {
    double[] state = new double[2 * modes];
    DISPLACEMENT.gather(system, state, 0);
    VELOCITY.gather(system, state, modes);
    return state;
  }

  /**
   * The absolute tolerances that turn Hipparchus's root-mean-square error into the energy norm of
   * the error, over that of the present state (of 1 J, if it has less).
   */
  double[] errorScale(double tolerance) {
    double velocity = tolerance * Math.sqrt(Math.max(1, system.energy()) / modes);
    double[] scale = new double[2 * modes];
    for (int i = 0; i < modes; i++) {
      scale[i] = velocity / Math.sqrt(stiffness[i] + LEAST_STIFFNESS);
      scale[modes + i] = velocity;
    }
    return scale;
  }
}
