package org.railspin.scenarios.check;

import org.railspin.contact.Defect;

/**
 * The frequencies at which something drives wheel and rail.
 *
 * @param source such as {@code defects.0 (flat)}
 * @param lowest in Hz: the speed over the longest wave, or over the length of a blow
 * @param highest in Hz: the speed over the shortest wave or feature
 * @param impact whether it strikes a blow, which also rings the modes on either side
 */
public record Excitation(String source, double lowest, double highest, boolean impact) {
  /** Where an excitation lies in the model's range. */
  public enum Coverage {
    WITHIN,
    PARTLY_ABOVE,
    ABOVE
  }

  static Excitation at(String source, double frequency) {
    return new Excitation(source, frequency, frequency, false);
  }

  static Excitation of(String source, Defect defect, double speed) {
    double shortest = defect.shortestLength();
    return new Excitation(
        source,
        speed / Math.max(shortest, defect.longestLength()),
        speed / shortest,
        defect.isImpact());
  }

  /** For a model that reaches this frequency, in Hz. */
  public Coverage coverage(double limit) {
    if (highest <= limit) {
      return Coverage.WITHIN;
    }
    return lowest <= limit ? Coverage.PARTLY_ABOVE : Coverage.ABOVE;
  }
}
