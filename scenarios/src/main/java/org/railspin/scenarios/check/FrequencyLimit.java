package org.railspin.scenarios.check;

/**
 * The highest frequency that one part of a simulation resolves.
 *
 * @param part in words
 * @param frequency in Hz
 * @param key the one that moves it
 */
public record FrequencyLimit(String part, double frequency, String key) {}
