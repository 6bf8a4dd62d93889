package org.railspin.wheelset.forms;

import static org.railspin.numerics.Arguments.requireFinite;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.wheelset.forms.SpinMatrices.times;

/**
 * The equation in modes that stay fixed in space. A fixed force has a constant modal force Q.
 *
 * <pre>q'' − 2Ω G q' + (K + Ω² C) q + 2ζω (q' − Ω (G + J) q) = Q</pre>
 *
 * @param spin Ω, in rad/s
 * @param dampingRatio ζ of every elastic mode
 */
public record MixedForm(SpinMatrices matrices, double spin, double dampingRatio) {
  public MixedForm {
    requireFinite(spin, "spin");
    requireNonNegative(dampingRatio, "damping ratio");
  }

  /** q'' from q, q' and Q. */
  public double[] acceleration(double[] displacement, double[] velocity, double[] force) {
    double[] gyroscopic = times(matrices.gyroscopic(), velocity);
    double[] centrifugal = times(matrices.centrifugal(), displacement);
    double[] turning = matrices.turning(displacement);
    double[] acceleration = new double[matrices.size()];
    for (int k = 0; k < acceleration.length; k++) {
      double stiffness = matrices.stiffness()[k];
      acceleration[k] =
          force[k]
              + spin * (2 * gyroscopic[k] - spin * centrifugal[k])
              - stiffness * displacement[k]
              - 2 * dampingRatio * Math.sqrt(stiffness) * (velocity[k] - spin * turning[k]);
    }
    return acceleration;
  }
}
