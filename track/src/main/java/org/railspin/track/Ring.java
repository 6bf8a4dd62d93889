package org.railspin.track;

/**
 * Which sleeper of the line each sleeper of the ring stands for, and the support that it has there.
 * The ring covers the stretch centred on the vehicle, so a sleeper changes roles at the far side,
 * where the track is all but still.
 *
 * <p>A seat is a rail over a sleeper. They are numbered by sleeper, left first. In a symmetric run
 * the two sides move alike, and one seat stands for both.
 */
final class Ring {
  final int sleepers;
  final double spacing;

  /** The seats of each sleeper: 2, or 1 in a symmetric run. */
  final int sides;

  /** The real seats that each stands for. */
  final int merged;

  final double[] padFactor;
  final double[] ballastFactor;
  final double[] gap;

  private final SupportChange[] changes;
  private final double middleAtStart;
  private final double speed;
  private long first;
  private long revision;

  /** The middle of the vehicle is at middleAtStart + speed × time. */
  Ring(Track track, int sleepers, int sides, double middleAtStart, double speed) {
    this.sides = sides;
    merged = 2 / sides;
    this.sleepers = sleepers;
    this.middleAtStart = middleAtStart;
    this.speed = speed;
    spacing = track.sleeper().spacing();
    changes = track.changes().toArray(SupportChange[]::new);
    padFactor = new double[seats()];
    ballastFactor = new double[seats()];
    gap = new double[seats()];
    first = firstAt(0);
    assign(first, first + sleepers);
  }

  int seats() {
    return sides * sleepers;
  }

  /** A number that changes whenever a support may have. */
  long revision() {
    return revision;
  }

  /** Centres the ring on the vehicle at this time. */
  void follow(double time) {
    long next = firstAt(time);
    if (next > first) {
      assign(Math.max(first + sleepers, next), next + sleepers);
    } else if (next < first) {
      assign(next, Math.min(first, next + sleepers));
    }
    first = next;
  }

  /** Whether the ring now stands for this sleeper of the line. */
  boolean covers(long sleeper) {
    return sleeper >= first && sleeper < first + sleepers;
  }

  /** The ring's seat that stands for this one of the line. */
  int seat(long sleeper, int side) {
    return sides * Math.floorMod(sleeper, sleepers) + Math.min(side, sides - 1);
  }

  /** The last sleeper of the line at or before x. */
  long sleeperBehind(double x) {
    return (long) Math.floor(x / spacing);
  }

  private long firstAt(double time) {
    return sleeperBehind(middleAtStart + speed * time) + 1 - sleepers / 2;
  }

  private void assign(long from, long until) {
    revision++;
    for (long sleeper = from; sleeper < until; sleeper++) {
      for (int side = 0; side < sides; side++) {
        int seat = seat(sleeper, side);
        padFactor[seat] = 1;
        ballastFactor[seat] = 1;
        gap[seat] = 0;
        for (SupportChange change : changes) {
          padFactor[seat] *= change.padFactor(sleeper, side);
          ballastFactor[seat] *= change.ballastFactor(sleeper, side);
          gap[seat] = Math.max(gap[seat], change.gap(sleeper, side));
        }
      }
    }
  }
}
