package org.railspin.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SpectraTest {
  private static final double INTERVAL = 1e-4;

  @Property(tries = 20, seed = "1")
  void sineHasHalfItsSquaredAmplitudeAtItsFrequency(
      @ForAll @DoubleRange(min = 200, max = 4000) double frequency,
      @ForAll @IntRange(min = 1000, max = 9000) int segment) {
    double[] sine =
        IntStream.range(0, 8000)
            .mapToDouble(i -> 100 + 3 * Math.sin(2 * Math.PI * frequency * i * INTERVAL))
            .toArray();
    PowerSpectrum spectrum = PowerSpectrum.welch(sine, INTERVAL, segment);
    double lobe = 2 * spectrum.resolution();
    assertThat(spectrum.meanSquare(frequency - lobe, frequency + lobe))
        .isCloseTo(4.5, withinPercentage(0.3));
  }

  /** Parseval's theorem, which is exact for the windowed record. */
  @Property(tries = 30, seed = "2")
  void integralIsTheWindowedVariance(@ForAll @IntRange(min = 4, max = 700) int count) {
    double[] samples = new Random(count).doubles(count).toArray();
    double mean = Arrays.stream(samples).sum() / count;
    double weighted = 0;
    double weights = 0;
    for (int i = 0; i < count; i++) {
      double hann = 0.5 - 0.5 * Math.cos(2 * Math.PI * i / count);
      weighted += Math.pow(hann * (samples[i] - mean), 2);
      weights += hann * hann;
    }
    assertThat(PowerSpectrum.welch(samples, INTERVAL, count).meanSquare(0, 1e9))
        .isCloseTo(weighted / weights, withinPercentage(1e-9));
  }

  @Test
  void whiteNoiseFillsEachBandByItsWidth() {
    double[] noise = new Random(3).doubles(400_000, -1, 1).toArray();
    PowerSpectrum spectrum = PowerSpectrum.welch(noise, INTERVAL, 500);
    assertThat(spectrum.resolvedBands().stream().map(ThirdOctave::nominal))
        .startsWith(200.0)
        .endsWith(4000.0);
    for (ThirdOctave band : spectrum.resolvedBands()) {
      double expected = (band.upper() - band.lower()) / 5000 / 3;
      assertThat(spectrum.meanSquare(band)).isCloseTo(expected, withinPercentage(6));
    }
  }

  @Test
  void impactCountsTheSameWhereverItFalls() {
    double[] energies = new double[8];
    for (int i = 0; i < energies.length; i++) {
      double[] record = new double[4096];
      record[1000 + 37 * i] = 1;
      energies[i] = PowerSpectrum.welch(record, INTERVAL, 512).meanSquare(500, 4000);
      assertThat(energies[i]).isCloseTo(energies[0], withinPercentage(1e-6));
    }
  }

  @Property(tries = 30, seed = "3")
  void shortRecordKeepsTheEnergyOfItsImpact(
      @ForAll @IntRange(max = 599) int at, @ForAll @IntRange(min = 32, max = 5000) int segment) {
    double[] record = new double[600];
    record[at] = 1;
    assertThat(PowerSpectrum.ofRecord(record, INTERVAL, segment).meanSquare(0, 1e9))
        .isCloseTo(599.0 / 600 / 600, withinPercentage(10));
  }

  /** The values of IEC 61260-1, annex E. */
  @Test
  void bandsHaveTheStandardCentresAndEdges() {
    assertThat(ThirdOctave.between(25, 50).stream().map(ThirdOctave::nominal))
        .containsExactly(25.0, 31.5, 40.0, 50.0);
    assertThat(ThirdOctave.containing(0.0125).nominal()).isEqualTo(0.0125);
    assertThat(ThirdOctave.containing(315).centre()).isCloseTo(316.23, within(0.005));
    assertThat(ThirdOctave.containing(1000).lower()).isCloseTo(891.25, within(0.005));
    assertThat(ThirdOctave.containing(1000).upper()).isCloseTo(1122.02, within(0.005));
  }
}
