package org.railspin.scenarios.model;

import static org.railspin.numerics.Arguments.requirePositive;

import java.util.Set;

/**
 * What a run stores.
 *
 * @param interval the longest time between samples, in s
 */
public record OutputSettings(double interval, Set<AxleChannel> channels) {
  public OutputSettings {
    requirePositive(interval, "output interval");
    channels = Set.copyOf(channels);
  }
}
