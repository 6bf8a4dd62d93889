package org.railspin.dynamics;

/** Hears of each sample, to read more of the system than channels hold. */
@FunctionalInterface
public interface SampleListener {
  /** Hears nothing. */
  SampleListener NONE = (sample, time) -> {};

  /**
   * Called while the system stands evaluated. A run that starts again repeats its samples.
   *
   * @param time of the system's state in s: the sample's, or less than a step later
   */
  void sampled(int sample, double time);
}
