package org.railspin.scenarios;

/** Hears how far a run has come. An exception thrown here stops the run. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (stage, share) -> {};

  /**
   * Called when a stage begins and often during it.
   *
   * @param stage a few words, such as {@code preparing the wheelset}
   * @param share how much of the stage is done, from 0 to 1
   */
  void report(String stage, double share);
}
