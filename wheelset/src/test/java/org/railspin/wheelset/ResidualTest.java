package org.railspin.wheelset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A separate program gives the reference tread 535 pm/N beyond what Hertz's law holds. */
class ResidualTest {
  private static double beyondHertz(WheelsetModes modes, int side) {
    return modes.residualCompliances().get(side)
        + WheelsetModes.modalCompliance(modes.body(), modes.treads().get(side).vertical());
  }

  @Test
  void modesAndResidualAddUpToTheStaticCompliance() {
    assertThat(beyondHertz(Samples.reference(), 0)).isCloseTo(535e-12, withinPercentage(0.5));
    assertThat(beyondHertz(Samples.reference(), 1)).isCloseTo(535e-12, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.019, 24", "0.7, 0.010, 24", "0.5, 0.019, 48"})
  void neitherMeshNorStripNorHarmonicsMatter(double refinement, double halfWidth, int harmonics) {
    WheelsetDesign design = Samples.design(Samples.referenceOutline(), 50);
    List<TreadStrip> strips =
        Stream.of(0.75, -0.75).map(at -> new TreadStrip(design.outline(), at, halfWidth)).toList();
    assertThat(beyondHertz(WheelsetModes.of(design, strips, refinement, harmonics), 0))
        .isCloseTo(535e-12, withinPercentage(1));
  }
}
