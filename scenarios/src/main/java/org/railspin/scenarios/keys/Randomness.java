package org.railspin.scenarios.keys;

import java.util.function.Function;
import org.railspin.contact.Defect;
import org.railspin.contact.RandomProfile;
import org.railspin.contact.Spectrum;
import org.railspin.input.Dimension;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.input.keys.Figures;
import org.railspin.scenarios.Side;

/** The keys that all random defects share. */
final class Randomness {
  static final Key<Integer> SEED =
      Key.integer("seed", "The same seed gives the same numbers").orElse("1");
  static final Key<Double> CORRELATION =
      Key.quantity("correlation", Dimension.NUMBER, "Between left and right; 1 makes them equal")
          .within(-1, 1)
          .orElse("1");

  private Randomness() {}

  /** A profile of this spectrum for either rail. */
  static Function<Side, Defect> profiles(Section defect, Spectrum spectrum, Journey journey) {
    if (spectrum.highest() > RandomProfile.WIDEST_RATIO * spectrum.lowest()) {
      throw defect.refusal(
          "its longest wave may be at most "
              + Figures.of(RandomProfile.WIDEST_RATIO, "times")
              + " its shortest; narrow the range, or split it over two defects");
    }
    int seed = defect.get(SEED);
    double correlation = defect.get(CORRELATION);
    Defect left = new RandomProfile(spectrum, journey.distance(), seed, 1);
    return side ->
        side == Side.LEFT || correlation == 1
            ? left
            : new RandomProfile(spectrum, journey.distance(), seed, correlation);
  }
}
