package org.railspin.scenarios.model;

import static org.railspin.numerics.Arguments.requirePositive;

import java.util.List;
import java.util.Set;

/**
 * What a run stores.
 *
 * @param interval the longest time between samples, in s
 * @param snapshots how many pictures of the track are taken, evenly over the record
 */
public record OutputSettings(
    double interval,
    Set<AxleChannel> channels,
    List<Sensor> sensors,
    List<ForceLimit> limits,
    int snapshots) {
  public OutputSettings {
    requirePositive(interval, "output interval");
    channels = Set.copyOf(channels);
    sensors = List.copyOf(sensors);
    limits = List.copyOf(limits);
  }
}
