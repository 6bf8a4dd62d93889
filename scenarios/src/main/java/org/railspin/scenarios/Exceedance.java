package org.railspin.scenarios;

import org.railspin.output.ShownUnit;

/**
 * A peak above a limit of the case.
 *
 * @param source the wheel or sensor, such as {@code axle 1 left}
 * @param unit the SI unit of the peak and the limit
 * @param limitName whose limit it is
 * @param action what the peak calls for, or empty
 */
public record Exceedance(
    String source, double peak, double limit, String unit, String limitName, String action) {
  /** One sentence for people. */
  public String describe() {
    ShownUnit shown = ShownUnit.of(unit);
    return source
        + " reaches "
        + shown.format(peak)
        + ", above the "
        + limitName
        + " limit of "
        + shown.format(limit)
        + (action.isEmpty() ? "" : ": " + action);
  }
}
