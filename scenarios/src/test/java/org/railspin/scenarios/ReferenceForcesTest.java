package org.railspin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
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
