package org.railspin.numerics;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * A one-sided power spectral density, whose integral is the variance. Frequencies are in cycles per
 * unit of the sampling interval: Hz for seconds, 1/m for metres.
 *
 * @param spacing between lines, the first of which is at zero
 * @param density at each line, in the signal's unit squared per unit of frequency
 * @param resolution one over the length of a segment; a pure tone spreads over twice this each way
 */
public record PowerSpectrum(double spacing, double[] density, double resolution) {
  private static final int SHORTEST_SEGMENT = 4;

  /** The mean square of a Hann window. */
  private static final double HANN_POWER = 0.375;

  /**
   * Welch's estimate, with the record's mean removed. The Hann windows overlap by three quarters,
   * so that their squares add up to a constant: an impact counts the same wherever it falls, except
   * near the ends.
   *
   * @param segment the number of samples in a window, at least 4; at most the record is taken
   */
  public static PowerSpectrum welch(double[] samples, double interval, int segment) {
    int length = Math.min(segment, samples.length);
    long slack = (long) samples.length - length;
    int hops = (int) Math.ceil(4.0 * slack / length);
    int[] starts =
        IntStream.rangeClosed(0, hops)
            .map(hop -> (int) (hop * slack / Math.max(hops, 1)))
            .toArray();
    return average(samples, interval, length, starts, HANN_POWER * length * starts.length);
  }

  /**
   * A spectrum whose integral is within a tenth of the variance, whatever the record. It is Welch's
   * unless that misses the variance, as it does when a short record holds one impact. The windows
   * then run on beyond both ends, so that all samples count alike, at the price of more leakage.
   */
  public static PowerSpectrum ofRecord(double[] samples, double interval, int segment) {
    PowerSpectrum welch = welch(samples, interval, segment);
    double mean = Arrays.stream(samples).average().orElseThrow();
    double variance =
        Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / samples.length;
    if (Math.abs(welch.meanSquare(0, welch.highest()) - variance) <= 0.1 * variance) {
      return welch;
    }
    // With windows longer than the record, the record itself limits the resolution.
    int hop = Math.min(segment / 4, samples.length);
    int[] starts = IntStream.iterate(-3 * hop, at -> at < samples.length, at -> at + hop).toArray();
    PowerSpectrum even =
        average(samples, interval, 4 * hop, starts, 4 * HANN_POWER * samples.length);
    return new PowerSpectrum(even.spacing, even.density, welch.resolution);
  }

  /** The weight is the sum of the squared windows over all samples. */
  private static PowerSpectrum average(
      double[] samples, double interval, int length, int[] starts, double weight) {
    requirePositive(interval, "sampling interval");
    require(length >= SHORTEST_SEGMENT, "a spectrum needs at least 4 samples");
    int size = Integer.highestOneBit(length - 1) * 2;
    double[] window = new double[length];
    Arrays.setAll(window, i -> Math.pow(Math.sin(Math.PI * i / length), 2));
    double mean = Arrays.stream(samples).average().orElseThrow();
    double scale = 2 * interval / weight;
    double[] density = new double[size / 2 + 1];
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int start : starts) {
      Arrays.fill(real, 0);
      Arrays.fill(imaginary, 0);
      for (int i = Math.max(0, -start); i < Math.min(length, samples.length - start); i++) {
        real[i] = window[i] * (samples[start + i] - mean);
      }
      FastFourierTransformer.transformInPlace(
          new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int line = 0; line < density.length; line++) {
        density[line] += scale * (real[line] * real[line] + imaginary[line] * imaginary[line]);
      }
    }
    return new PowerSpectrum(1 / (size * interval), density, 1 / (length * interval));
  }

  /** The frequency of each line. */
  public double[] frequencies() {
    return IntStream.range(0, density.length).mapToDouble(line -> line * spacing).toArray();
  }

  /** Half the sampling rate. */
  public double highest() {
    return (density.length - 1) * spacing;
  }

  /** The mean square between two frequencies. A line on an edge counts by its share. */
  public double meanSquare(double from, double to) {
    double low = Math.max(from, 0) / spacing;
    double high = Math.min(to, highest()) / spacing;
    double sum = 0;
    for (long line = Math.round(low); line <= Math.round(high); line++) {
      double share = Math.min(high, line + 0.5) - Math.max(low, line - 0.5);
      sum += share > 0 ? share * density[(int) line] : 0;
    }
    return sum * spacing;
  }

  /** The mean square in a band. */
  public double meanSquare(ThirdOctave band) {
    return meanSquare(band.lower(), band.upper());
  }

  /** The bands that lie below half the sampling rate and are at least twice the resolution wide. */
  public List<ThirdOctave> resolvedBands() {
    return ThirdOctave.between(resolution, highest()).stream()
        .filter(band -> band.upper() - band.lower() >= 2 * resolution && band.upper() <= highest())
        .toList();
  }
}
