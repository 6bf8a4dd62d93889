package org.railspin.contact;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.Random;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A sum of sines with the amplitudes of a spectrum and seeded random phases.
 *
 * <p>Its period is the recorded distance, so that the record holds the spectrum and its rms
 * exactly. A record too short to resolve the spectrum gets a longer period, and one too long for
 * the table repeats. The table holds the coefficients of a cubic B-spline.
 */
public final class RandomProfile implements Defect {
  /** The most that the longest wave of a spectrum may exceed its shortest by. */
  public static final double WIDEST_RATIO = 5e4;

  private static final int POINTS_PER_WAVE = 8;
  private static final int MOST_POINTS = 1 << 22;

  /** Sines to resolve the lower edge of the spectrum with, and its width. */
  private static final int LEAST_LINES = 8;

  private final double[] table;
  private final double pointsPerMetre;
  private final double shortestLength;

  /**
   * Draws a profile.
   *
   * @param distance the recorded distance, in m
   * @param correlation with the profile of the same seed and correlation 1, from −1 to 1. Each sine
   *     is shifted by ±acos of it at random, which leaves the spectrum as it is.
   */
  public RandomProfile(Spectrum spectrum, double distance, long seed, double correlation) {
    requirePositive(distance, "distance");
    require(Math.abs(correlation) <= 1, "a correlation lies between -1 and 1");
    require(spectrum.highest() <= WIDEST_RATIO * spectrum.lowest(), "the spectrum is too wide");
    shortestLength = 1 / spectrum.highest();
    double finest = Math.min(spectrum.lowest(), spectrum.highest() - spectrum.lowest());
    double longest = MOST_POINTS * shortestLength / POINTS_PER_WAVE;
    double period = Math.min(Math.max(distance, LEAST_LINES / finest), longest);
    int needed = (int) Math.min(MOST_POINTS, Math.ceil(POINTS_PER_WAVE * period / shortestLength));
    table = new double[Integer.highestOneBit(2 * needed - 1)];
    pointsPerMetre = table.length / period;

    // java.util.Random's sequence is fixed by its specification, so a seed lasts.
    Random random = new Random(new Random(seed).nextLong());
    for (int line = 1; (line - 0.5) / period < spectrum.highest(); line++) {
      double phase = 2 * Math.PI * random.nextDouble();
      phase += (random.nextBoolean() ? 1 : -1) * Math.acos(correlation);
      double from = Math.max((line - 0.5) / period, spectrum.lowest());
      double to = Math.min((line + 0.5) / period, spectrum.highest());
      if (to > from) {
        double angle = Math.PI * line / table.length;
        double splineGain = Math.pow(Math.sin(angle) / angle, 4);
        double amplitude = Math.sqrt(2 * spectrum.meanSquare(from, to)) / splineGain;
        table[2 * line] = amplitude * Math.cos(phase) * table.length / 2;
        table[2 * line + 1] = amplitude * Math.sin(phase) * table.length / 2;
      }
    }
    new DoubleFFT_1D(table.length).realInverse(table, true);
  }

  @Override
  public double irregularity(double x) {
    double place = x * pointsPerMetre;
    double cell = Math.floor(place);
    double t = place - cell;
    double u = 1 - t;
    int mask = table.length - 1;
    int i = (int) ((long) cell & mask);
    return (u * u * u * table[(i - 1) & mask]
            + (4 - 3 * t * t * (1 + u)) * table[i]
            + (4 - 3 * u * u * (1 + t)) * table[(i + 1) & mask]
            + t * t * t * table[(i + 2) & mask])
        / 6;
  }

  @Override
  public double shortestLength() {
    return shortestLength;
  }

  @Override
  public boolean isContinuous() {
    return true;
  }

  @Override
  public boolean isImpact() {
    return false;
  }
}
