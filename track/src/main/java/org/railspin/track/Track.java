package org.railspin.track;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;
import static org.railspin.numerics.Constants.GRAVITY;

import java.util.List;

/**
 * A straight, ballasted track.
 *
 * @param railAt the distance of each rail from the middle of the track, in m
 * @param changes where the supports depart from the pad and ballast given here
 */
public record Track(
    Rail rail,
    Pad pad,
    Sleeper sleeper,
    Ballast ballast,
    double railAt,
    List<SupportChange> changes) {

  public Track {
    requirePositive(railAt, "rail position");
    require(2 * railAt <= sleeper.length(), "the sleepers must reach under both rails");
    changes = List.copyOf(changes);
  }

  /** Whether left and right are alike. */
  public boolean isSymmetric() {
    return changes.stream().allMatch(SupportChange::isSymmetric);
  }

  /** Whether every support is linear and like every other. */
  public boolean isPlain() {
    return pad.isLinear() && ballast.isLinear() && changes.isEmpty();
  }

  /** The track's own weight on a metre of the bed under a sleeper, in N/m. */
  double weightOnBed() {
    double mass = sleeper.mass() + 2 * rail.massPerLength() * sleeper.spacing();
    return mass * GRAVITY / sleeper.length();
  }
}
