package org.railspin.scenarios;

import java.util.Locale;

/** How a wheelset is modelled. */
public enum WheelsetModel {
  /** It bounces and rolls. */
  RIGID,
  /** It is elastic, and taken as not spinning. */
  NON_ROTATING,
  /** It is elastic and spins. */
  ROTATING;

  /** The word for it in case files and results, such as {@code non-rotating}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
