package org.railspin.wheelset.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.hipparchus.ode.FirstOrderConverter;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.SecondOrderODE;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.railspin.wheelset.Samples;
import org.railspin.wheelset.modal.Coordinate;
import org.railspin.wheelset.modal.Direction;
import org.railspin.wheelset.modal.ModalBody;
import org.railspin.wheelset.modal.Probe;

class FormsTest {
  private final ModalBody body = Samples.reference().body();

  @Test
  void gyroscopicAndCoriolisMatricesAreAntisymmetricAndTheOthersSymmetric() {
    SpinMatrices all = SpinMatrices.of(body);
    for (double[][] matrix : List.of(all.gyroscopic(), all.coriolis())) {
      assertThat(MatrixFeatures_DDRM.isSkewSymmetric(new DMatrixRMaj(matrix), 1e-12)).isTrue();
    }
    for (double[][] matrix : List.of(all.centrifugal(), all.transverse())) {
      assertThat(MatrixFeatures_DDRM.isSymmetric(new DMatrixRMaj(matrix), 1e-12)).isTrue();
    }
  }

  @Test
  void rigidTranslationFeelsNoSpin() {
    SpinMatrices all = SpinMatrices.of(body);
    double[] translation =
        all.coordinates().stream().mapToDouble(c -> c.weightIn(body.centreOfMass())).toArray();
    assertThat(Arrays.stream(translation).map(w -> w * w).sum())
        .isCloseTo(1 / 1039.62, withinPercentage(0.001));
    assertThat(
            new MixedForm(all, 500, 0.01)
                .acceleration(translation, translation, new double[all.size()]))
        .containsOnly(new double[] {0}, within(1e-12));
  }

  /** The modes below 5 kHz carry most of the full static solution. */
  @Test
  void centrifugalLoadGrowsTheTreadThroughTheModes() {
    SpinMatrices all = SpinMatrices.of(body);
    Probe tread = body.point(0.75, 0.46, 0, Direction.RADIAL);
    double growth =
        IntStream.range(0, all.size())
            .filter(k -> all.stiffness()[k] > 0)
            .mapToDouble(
                k -> all.coordinates().get(k).weightIn(tread) * all.load()[k] / all.stiffness()[k])
            .sum();
    assertThat(growth * Samples.SPIN * Samples.SPIN).isCloseTo(22.97e-6, withinPercentage(3));
  }

  private interface Acceleration {
    double[] at(double time, double[] displacement, double[] velocity);
  }

  private static double[] integrate(int size, double duration, Acceleration acceleration) {
    var equation =
        new FirstOrderConverter(
            new SecondOrderODE() {
              @Override
              public int getDimension() {
                return size;
              }

              @Override
              public double[] computeSecondDerivatives(
                  double time, double[] displacement, double[] velocity) {
                return acceleration.at(time, displacement, velocity);
              }
            });
    var start = new ODEState(0, new double[2 * size]);
    var solver = new DormandPrince853Integrator(1e-9, 1e-3, 1e-11, 1e-9);
    return Arrays.copyOf(solver.integrate(equation, start, duration).getPrimaryState(), size);
  }

  @Test
  void bothFormsGiveTheSameMotionUnderAForceFixedInSpace() {
    List<Coordinate> coordinates =
        Coordinate.allOf(body).stream()
            .filter(c -> body.blocks().get(c.block()).frequency(c.mode()) < 1700)
            .toList();
    SpinMatrices matrices = SpinMatrices.of(body, coordinates);
    Probe tread = Samples.reference().treads().get(0).vertical();
    double[] force = coordinates.stream().mapToDouble(c -> 1e5 * c.weightIn(tread)).toArray();
    var mixed = new MixedForm(matrices, 400, 0.01);
    var turning = new LagrangianForm(matrices, 400, 0.01);
    double end = 0.02;
    double[] fixed = integrate(force.length, end, (t, q, v) -> mixed.acceleration(q, v, force));
    double[] turned =
        integrate(force.length, end, (t, p, v) -> turning.acceleration(t, p, v, force));
    assertThat(turning.toGround(end, turned)).containsExactly(fixed, within(1e-8));
    assertThat(Arrays.stream(fixed).map(Math::abs).max().orElseThrow()).isGreaterThan(0.1);
    assertThat(turning.toBody(end, fixed)).containsExactly(turned, within(1e-8));
  }
}
