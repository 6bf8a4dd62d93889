package org.railspin.track;

/**
 * Which sleeper of the line each sleeper of the ring stands for, and the support that it has there.
 * The ring covers the stretch centred on the vehicle, so a sleeper changes roles at the far side,
 * where the track is all but still. Arrays are numbered like {@link RailSeats}.
 */
final class Ring {
  final int sleepers;
  final double spacing;
  final double[] padFactor;
  final double[] ballastFactor;
  final double[] gap;

  private final SupportChange[] changes;
  private final double middleAtStart;
  private final double speed;
  private long first;

  /** The middle of the vehicle is at middleAtStart + speed × time. */
  Ring(Track track, int sleepers, double middleAtStart, double speed) {
    this.sleepers = sleepers;
    this.middleAtStart = middleAtStart;
    this.speed = speed;
    spacing = track.sleeper().spacing();
    changes = track.changes().toArray(SupportChange[]::new);
    padFactor = new double[2 * sleepers];
    ballastFactor = new double[2 * sleepers];
    gap = new double[2 * sleepers];
    first = firstAt(0);
    assign(first, first + sleepers);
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
    return 2 * Math.floorMod(sleeper, sleepers) + side;
  }

  /** The last sleeper of the line at or before x. */
  long sleeperBehind(double x) {
    return (long) Math.floor(x / spacing);
  }

  private long firstAt(double time) {
    return sleeperBehind(middleAtStart + speed * time) + 1 - sleepers / 2;
  }

  private void assign(long from, long until) {
    for (long sleeper = from; sleeper < until; sleeper++) {
      for (int side = 0; side < 2; side++) {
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
