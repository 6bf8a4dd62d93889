package org.railspin.wheelset.forms;

import static org.railspin.numerics.Arguments.requireFinite;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.wheelset.forms.SpinMatrices.times;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The equation in modes that turn with the body, where a force Q that is fixed in space travels
 * round. With Kσ the stress stiffening:
 *
 * <pre>p'' + (2Ω J + 2ζω) p' + (K + Ω² (Kσ − E)) p = Bᵀ Q,    B = exp(Ωt (G + J))</pre>
 *
 * <p>The coordinates of the {@link MixedForm} are q = B p. B turns each pair with n nodal diameters
 * by nΩt.
 */
public final class LagrangianForm {
  private final SpinMatrices matrices;
  private final double spin;
  private final double dampingRatio;

  /** Kσ − E = C − J Jᵀ + G Gᵀ. */
  private final double[][] centrifugal;

  /** G + J has one entry a row, ±n: these are its column and its value. */
  private final int[] partner;

  private final int[] turns;

  /**
   * The form for a steady spin Ω in rad/s.
   *
   * @param dampingRatio ζ of every elastic mode
   */
  public LagrangianForm(SpinMatrices matrices, double spin, double dampingRatio) {
    requireFinite(spin, "spin");
    requireNonNegative(dampingRatio, "damping ratio");
    this.matrices = matrices;
    this.spin = spin;
    this.dampingRatio = dampingRatio;
    DMatrixRMaj sum = new DMatrixRMaj(matrices.centrifugal());
    DMatrixRMaj g = new DMatrixRMaj(matrices.gyroscopic());
    DMatrixRMaj j = new DMatrixRMaj(matrices.coriolis());
    CommonOps_DDRM.multAddTransB(-1, j, j, sum);
    CommonOps_DDRM.multAddTransB(1, g, g, sum);
    centrifugal = sum.get2DData();
    partner = new int[matrices.size()];
    turns = new int[matrices.size()];
    for (int row = 0; row < turns.length; row++) {
      for (int column = 0; column < turns.length && turns[row] == 0; column++) {
        partner[row] = column;
        turns[row] = (int) Math.round(g.get(row, column) + j.get(row, column));
      }
    }
  }

  /** p'' from the time in s, p, p' and the modal force Q of the mixed form. */
  public double[] acceleration(
      double time, double[] displacement, double[] velocity, double[] force) {
    double[] acceleration = toBody(time, force);
    double[] coriolis = times(matrices.coriolis(), velocity);
    double[] softening = times(centrifugal, displacement);
    for (int k = 0; k < acceleration.length; k++) {
      double stiffness = matrices.stiffness()[k];
      acceleration[k] -=
          spin * (2 * coriolis[k] + spin * softening[k])
              + stiffness * displacement[k]
              + 2 * dampingRatio * Math.sqrt(stiffness) * velocity[k];
    }
    return acceleration;
  }

  /** B p: coordinates that turn with the body, as seen from the ground at a time in s. */
  public double[] toGround(double time, double[] turning) {
    double[] fixed = new double[turning.length];
    for (int k = 0; k < fixed.length; k++) {
      double angle = turns[k] * spin * time;
      fixed[k] = Math.cos(angle) * turning[k] + Math.sin(angle) * turning[partner[k]];
    }
    return fixed;
  }

  /** Bᵀ q: the inverse of {@link #toGround}. */
  public double[] toBody(double time, double[] fixed) {
    return toGround(-time, fixed);
  }
}
