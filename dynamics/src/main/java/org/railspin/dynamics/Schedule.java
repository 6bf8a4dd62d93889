package org.railspin.dynamics;

import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

/**
 * The times of a run: unrecorded from −leadIn to 0, then evenly sampled up to the duration.
 *
 * @param leadIn in s
 * @param duration in s
 * @param intervals the number of samples less one
 * @param longestStep the longest step that misses nothing of the excitation, in s
 */
public record Schedule(double leadIn, double duration, int intervals, double longestStep) {
  public Schedule {
    requireNonNegative(leadIn, "lead-in");
    requirePositive(duration, "duration");
    requirePositive(intervals, "number of intervals");
    requirePositive(longestStep, "longest step");
  }

  /** The fewest equal parts of a span that are no longer than given, forgiving round-off. */
  public static long parts(double span, double longest) {
    return (long) Math.ceil(span / longest * (1 - 1e-12));
  }

  /** The time between samples, in s. */
  public double interval() {
    return duration / intervals;
  }

  /** The time of a sample, in s. The last is the duration exactly. */
  public double time(int sample) {
    return duration * ((double) sample / intervals);
  }

  double shareDone(double time) {
    return Math.min(1, Math.max(0, (time + leadIn) / (duration + leadIn)));
  }
}
