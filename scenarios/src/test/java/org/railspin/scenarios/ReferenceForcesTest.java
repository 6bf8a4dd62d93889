package org.railspin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.railspin.scenarios.Cases.RIGID;
import static org.railspin.scenarios.Cases.corrugation;
import static org.railspin.scenarios.Cases.first;
import static org.railspin.scenarios.Cases.flat;
import static org.railspin.scenarios.Cases.smooth;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected forces, in kN, come from a separate implementation of the same model at 24 waves per
 * bay, 20 sleeper modes and 128 sleepers. The tolerances are the ones stated with them.
 */
class ReferenceForcesTest {
  @ParameterizedTest
  @CsvSource({
    "rigid, split, 503",
    "non-rotating, split, 387",
    "rotating, split, 387",
    "rotating, dormand-prince, 387",
    "rigid, adams, 503"
  })
  void rigidWheelsetOverstatesFlatImpact(String model, String method, double peak) {
    WheelForce wheel = first(flat("wheelset.model=" + model, "solver.method=" + method));
    assertThat(wheel.max() / 1e3).isCloseTo(peak, withinPercentage(3));
    assertThat(wheel.min()).isZero();
    assertThat(wheel.timeOutOfContact()).isPositive();
  }

  @Test
  void freshFlatHasItsPeak() {
    assertThat(
            first(flat(RIGID, "speed=100km/h", "defects.0.shape=fresh", "defects.0.length=40mm"))
                    .max()
                / 1e3)
        .isCloseTo(271, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"193.3mm, 17.13, 23.53, 13.38", "179.6mm, 13.36, 12.45, 7.22"})
  void spinChangesTheForceOfACorrugation(
      String wavelength, double rigid, double still, double rotating) {
    List<RunResult> runs = corrugation("defects.0.wavelength=" + wavelength).compare().runs();
    double[] expected = {rigid, still, rotating};
    for (int model = 0; model < 3; model++) {
      assertThat(runs.get(model).wheels().get(0).standardDeviation() / 1e3)
          .isCloseTo(expected[model], withinPercentage(4));
    }
  }

  @Test
  void nextAxleFeelsAFlat() {
    List<WheelForce> wheels = flat(RIGID, "vehicle.axlesAt=[0 m, -2.5 m]").run().wheels();
    assertThat(wheels.get(0).max() / 1e3).isCloseTo(504, withinPercentage(4));
    assertThat(wheels.get(2).max() / 1e3).isCloseTo(239, withinPercentage(4));
  }

  @Test
  void hangingSleeperHasItsForces() {
    WheelForce wheel =
        first(smooth(RIGID, "duration=0.3s", "track.voids=[{at: 6.98 m, gap: 10 mm}]"));
    assertThat(wheel.max() / 1e3).isCloseTo(117.0, withinPercentage(4));
    assertThat(wheel.min() / 1e3).isCloseTo(74.2, withinPercentage(4));
    assertThat(wheel.standardDeviation() / 1e3).isCloseTo(6.11, withinPercentage(4));
  }

  @Test
  void reallyMeasuredWheelHasItsPeaks() {
    Path trace =
        Path.of(System.getProperty("railspin.root"), "../shared/data/real/flat_0p4_05.dat");
    assumeTrue(Files.exists(trace), "the measured trace is not part of the project");
    List<RunResult> runs =
        smooth(
                "speed=100km/h",
                "duration=104ms",
                "defects=[{type: measured-wheel}]",
                "defects.0.file=" + trace)
            .compare()
            .runs();
    assertThat(runs.get(0).wheels().get(0).max() / 1e3).isCloseTo(253, withinPercentage(5));
    assertThat(runs.get(2).wheels().get(0).max() / 1e3).isCloseTo(208, withinPercentage(5));
  }
}
