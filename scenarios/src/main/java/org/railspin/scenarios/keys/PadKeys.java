package org.railspin.scenarios.keys;

import org.railspin.input.Dimension;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.track.Pad;

/** The section {@code track.pad}. */
final class PadKeys {
  static final Key<Double> STIFFNESS =
      Key.quantity("stiffness", Dimension.STIFFNESS, "Of one pad")
          .within("1 MN/m", "100 GN/m")
          .plausible("5 MN/m", "5000 MN/m");
  static final Key<Double> DAMPING =
      Key.quantity("damping", Dimension.DAMPING, "Of one pad")
          .within("0 N s/m", "10 MN s/m")
          .plausible("1 kN s/m", "500 kN s/m");
  static final Key<Section> PAD =
      Key.section("pad", "Between each rail and sleeper", STIFFNESS, DAMPING);

  private PadKeys() {}

  static Pad read(Section pad) {
    return new Pad(pad.get(STIFFNESS), pad.get(DAMPING));
  }
}
