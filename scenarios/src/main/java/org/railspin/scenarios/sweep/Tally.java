package org.railspin.scenarios.sweep;

/** Hears how many cases are through a stage. Calls come from any thread, but one at a time. */
@FunctionalInterface
public interface Tally {
  /**
   * Called when a stage begins and as it goes on.
   *
   * @param stage a word such as {@code running}
   */
  void count(String stage, int done, int total);
}
