package org.railspin.track;

import static org.railspin.numerics.Arguments.require;

import org.railspin.dynamics.Substructure;

/**
 * Reads one sleeper of the line at a point, once the forces have been evaluated. Beyond the stretch
 * that the ring covers, it is at rest. Motion is positive upward, and forces are those on top of
 * the unloaded track's.
 */
public final class SleeperGauge {
  private final RingTrack track;
  private final Substructure sleepers;
  private final int side;
  private final double across;
  private final double[] shape;
  private final SleeperSpan outboard;
  private long sleeper;
  private int seat;
  private int from;

  /**
   * Starts on the sleeper at so many spacings from x = 0.
   *
   * @param side 0 for left, 1 for right
   * @param across from the middle of the sleeper towards that side, in m
   */
  public SleeperGauge(RingTrack track, long sleeper, int side, double across) {
    require(across >= 0 && 2 * across <= track.track.sleeper().length(), "a gauge off the sleeper");
    this.track = track;
    this.side = side;
    this.across = across;
    sleepers = track.sleepers;
    shape = track.sleeperModes.shapesAt(side == 0 ? across : -across);
    outboard = SleeperSpan.outboardOf(across, side, track.sleeperModes);
    moveTo(sleeper);
  }

  /** Reads another sleeper from now on. */
  public SleeperGauge moveTo(long next) {
    sleeper = next;
    seat = track.ring.seat(sleeper, side);
    from = seat / track.ring.sides * shape.length;
    return this;
  }

  /** In m. */
  public double displacement() {
    return ifCovered(SleeperSpan.sum(shape, sleepers.displacement(), from));
  }

  /** In m/s². */
  public double acceleration() {
    return ifCovered(accelerationAt(shape));
  }

  /** The force of the pad on this side, positive in compression, in N. */
  public double padForce() {
    return ifCovered(track.pads.force(seat) / track.ring.merged);
  }

  /** The ballast's force on a metre of sleeper, positive in compression, in N/m. */
  public double bedForce() {
    return ifCovered(bedForceAt(shape));
  }

  /**
   * The bending moment, positive where the sleeper sags, in N m. It balances the forces on the part
   * outboard of the point, so it needs no high modes and holds for a rigid sleeper too.
   */
  public double moment() {
    double sum = -padForce() * Math.max(0, track.track.railAt() - across);
    for (int point = 0; point < outboard.arms().length; point++) {
      double[] there = outboard.shapes()[point];
      double load = bedForceAt(there) - outboard.massPerLength() * accelerationAt(there);
      sum += outboard.weights()[point] * outboard.arms()[point] * load;
    }
    return ifCovered(sum);
  }

  private double bedForceAt(double[] there) {
    return track.bed.push(
        seat,
        -SleeperSpan.sum(there, sleepers.displacement(), from),
        -SleeperSpan.sum(there, sleepers.velocity(), from));
  }

  private double accelerationAt(double[] there) {
    double sum = 0;
    for (int mode = 0; mode < there.length; mode++) {
      sum += there[mode] * sleepers.acceleration(from + mode);
    }
    return sum;
  }

  private double ifCovered(double value) {
    return track.ring.covers(sleeper) ? value : 0;
  }
}
