package org.railspin.scenarios.keys;

import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.input.keys.Figures;

/** Whether a place on the track is passed while it is recorded. */
final class Passage {
  private Passage() {}

  /** Warns at a key if no wheel reaches the stretch between two places, in m. */
  static void warnIfMissed(Section section, Key<?> key, double from, double to, Journey journey) {
    double end = journey.first() + journey.distance();
    if (to < journey.last() || from > end) {
      section.warn(
          key,
          "no wheel passes here in the record, which covers "
              + Figures.of(journey.last(), "m")
              + " to "
              + Figures.of(end, "m")
              + "; move it, or lengthen the run");
    }
  }
}
