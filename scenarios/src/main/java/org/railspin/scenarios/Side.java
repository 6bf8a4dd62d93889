package org.railspin.scenarios;

import java.util.Locale;

/** A side of the track, seen in the direction of travel. */
public enum Side {
  LEFT,
  RIGHT;

  /** The word for it in case files and results. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
