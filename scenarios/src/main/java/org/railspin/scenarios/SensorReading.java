package org.railspin.scenarios;

/**
 * One sensor over the record, from every step of the solver.
 *
 * @param type as in case files, such as {@code pad-force}
 * @param place in words
 * @param channel the name of its samples, for {@link RunResult#channel}
 * @param unit the SI unit of the four values
 */
public record SensorReading(
    String name,
    String type,
    String place,
    String channel,
    String unit,
    double max,
    double min,
    double mean,
    double standardDeviation) {}
