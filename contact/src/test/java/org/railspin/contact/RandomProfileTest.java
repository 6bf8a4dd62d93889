package org.railspin.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;

class RandomProfileTest {
  private static final FlatBand BAND = new FlatBand(0.5, 9, 1e-4);

  /** The mean square of each Fourier line of a profile, as sampled over a distance. */
  static double[] lines(Defect profile, double distance, int samples) {
    double[] values = new double[samples];
    for (int i = 0; i < samples; i++) {
      values[i] = profile.irregularity(distance * i / samples);
    }
    new DoubleFFT_1D(samples).realForward(values);
    double[] lines = new double[samples / 2];
    for (int line = 1; line < lines.length; line++) {
      lines[line] = 2 * Math.pow(Math.hypot(values[2 * line], values[2 * line + 1]) / samples, 2);
    }
    return lines;
  }

  private static double meanProduct(Defect one, Defect other, double distance) {
    double sum = 0;
    for (int i = 0; i < 20_000; i++) {
      double x = distance * i / 20_000;
      sum += one.irregularity(x) * other.irregularity(x);
    }
    return sum / 20_000;
  }

  @Property(tries = 5, seed = "1")
  void bandIsFlatEmptyOutsideAndOfTheGivenRms(@ForAll long seed) {
    Defect profile = new RandomProfile(BAND, 100, seed, 1);
    assertThat(Math.sqrt(meanProduct(profile, profile, 100)))
        .isCloseTo(1e-4, withinPercentage(0.01));
    double[] lines = lines(profile, 100, 10_000);
    double level = 1e-8 / 850;
    for (int line = 1; line < lines.length; line++) {
      if (line != 50 && line != 900) {
        assertThat(lines[line]).isCloseTo(line > 50 && line < 900 ? level : 0, within(level / 1e3));
      }
    }
  }

  @Test
  void correlationIsAsStatedAndSeedsAreIndependent() {
    Defect left = new RandomProfile(BAND, 400, 1, 1);
    for (double correlation : new double[] {1, 0.6, 0, -1}) {
      assertThat(meanProduct(left, new RandomProfile(BAND, 400, 1, correlation), 400) / 1e-8)
          .isCloseTo(correlation, within(1e-3));
    }
    assertThat(meanProduct(left, new RandomProfile(BAND, 400, 2, 1), 400) / 1e-8)
        .isCloseTo(0, within(0.05));
  }
}
