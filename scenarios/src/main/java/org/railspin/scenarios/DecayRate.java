package org.railspin.scenarios;

import java.util.OptionalDouble;

/**
 * How fast vertical vibration dies out along the rail, in one third-octave band.
 *
 * @param frequency the band's nominal middle, in Hz
 * @param rate in dB/m
 * @param limit the least that ISO 3095 asks of a test track, in dB/m, where it asks
 */
public record DecayRate(double frequency, double rate, OptionalDouble limit) {
  /** Whether there is a limit, and the rate falls short of it. */
  public boolean isTooLow() {
    return rate < limit.orElse(0);
  }
}
