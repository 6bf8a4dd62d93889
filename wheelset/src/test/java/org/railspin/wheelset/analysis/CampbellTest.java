package org.railspin.wheelset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.railspin.wheelset.Samples;
import org.railspin.wheelset.modal.HarmonicBlock;
import org.railspin.wheelset.modal.ModalBody;
import org.railspin.wheelset.modal.Symmetry;

class CampbellTest {
  private final ModalBody wheelset = Samples.reference().body();

  @Test
  void branchesKeepTheirShapeThroughACrossingInOneBlock() {
    var block =
        new HarmonicBlock(
            1,
            Symmetry.NONE,
            new double[] {1e6, 1.44e6},
            new boolean[2],
            new double[][] {{0.4, 0}, {0, 0.01}},
            new double[2][2],
            new double[2][2],
            new double[2]);
    WaveTracker tracker = new WaveTracker(block);
    for (double spin = 0; spin <= 1000; spin += 50) {
      Complex[] roots = tracker.advanceTo(spin);
      assertThat(roots[0].getReal())
          .isCloseTo(Math.hypot(0.4 * spin, 1000) + 0.4 * spin, within(1e-6));
      assertThat(roots[1].getReal())
          .isCloseTo(Math.hypot(0.01 * spin, 1200) + 0.01 * spin, within(1e-6));
    }
  }

  @Test
  void wheelsetsBranchesAreSmoothAndCrossEachOther() {
    double[] spins = IntStream.rangeClosed(0, 20).mapToDouble(k -> 25.0 * k).toArray();
    List<Campbell.Branch> branches = Campbell.of(wheelset, spins).branches();
    for (Campbell.Branch branch : branches) {
      List<Whirl> points = branch.points();
      assertThat(points.get(0).frequency()).isCloseTo(branch.mode().frequency(), within(1e-6));
      // No wave outruns the material by more than one turn a turn.
      double fastest = (branch.mode().harmonic() + 1) * 25 / (2 * Math.PI);
      for (int k = 1; k < spins.length; k++) {
        assertThat(points.get(k).frequency())
            .isCloseTo(points.get(k - 1).frequency(), within(fastest));
      }
    }
    // The first bending mode's forward wave overtakes the second one's backward wave.
    assertThat(branches.get(2).points().get(20).frequency())
        .isGreaterThan(branches.get(3).points().get(20).frequency());
  }

  /** Stress stiffening leaves a free body no undamped instability, so every root is real. */
  @Property(tries = 8, seed = "1")
  void everyRootMakesTheDynamicStiffnessSingular(@ForAll @DoubleRange(max = 1500) double spin) {
    for (Whirl wave : Whirl.allOf(wheelset, spin)) {
      HarmonicBlock block = wheelset.blocks().get(wave.mode().block());
      double omega = (wave.travel() == Travel.BACKWARD ? -2 : 2) * Math.PI * wave.frequency();
      assertThat(wave.growthRate()).isZero();
      assertThat(
              negativeStiffnesses(block, spin, omega * (1 + 1e-7))
                  - negativeStiffnesses(block, spin, omega * (1 - 1e-7)))
          .as("%s", wave)
          .isNotZero();
    }
  }

  private static long negativeStiffnesses(HarmonicBlock block, double spin, double omega) {
    RealMatrix matrix =
        MatrixUtils.createRealMatrix(block.centrifugal())
            .scalarMultiply(spin * spin)
            .add(MatrixUtils.createRealMatrix(block.gyroscopic()).scalarMultiply(2 * spin * omega));
    for (int k = 0; k < block.size(); k++) {
      matrix.addToEntry(k, k, block.stiffness()[k] - omega * omega);
    }
    return Arrays.stream(new EigenDecompositionSymmetric(matrix).getEigenvalues())
        .filter(value -> value < 0)
        .count();
  }

  @Test
  void eachCriticalSpeedIsWhereAWaveMeetsItsLoad() {
    List<CriticalSpeed> speeds = Campbell.of(wheelset, new double[] {0, 4000}).criticalSpeeds();
    assertThat(speeds.stream().map(CriticalSpeed::cause))
        .contains(CriticalSpeed.Cause.UNBALANCE, CriticalSpeed.Cause.BACKWARD_WHIRL);
    for (CriticalSpeed speed : speeds) {
      Travel travel =
          speed.cause() == CriticalSpeed.Cause.UNBALANCE ? Travel.FORWARD : Travel.BACKWARD;
      double load =
          speed.cause() == CriticalSpeed.Cause.STANDING_WAVE ? 0 : speed.spin() / (2 * Math.PI);
      assertThat(Whirl.allOf(wheelset, speed.spin()))
          .as("%s", speed)
          .anyMatch(
              w -> Math.abs(w.frequency() - load) < 1e-4 && (load == 0 || w.travel() == travel));
    }
  }
}
