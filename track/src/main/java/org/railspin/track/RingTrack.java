package org.railspin.track;

import static org.railspin.numerics.Arguments.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.railspin.dynamics.CoupledSystem;
import org.railspin.dynamics.Port;
import org.railspin.dynamics.Substructure;

/** A track closed into a ring and put into a coupled system, with axles going round it for ever. */
public final class RingTrack {
  /** A pad or a half sleeper rarely carries more, in N. */
  private static final double HEAVY_LOAD = 250e3;

  final Track track;
  final Ring ring;
  final RailWaves waves;
  final RailResidual residual;
  final Substructure[] rails;
  final SleeperModes sleeperModes;
  final Substructure sleepers;
  final Pads pads;
  final Bed bed;
  final List<RunningSurface> surfaces = new ArrayList<>();

  /**
   * Adds the track's substructures, ports and connections to a system.
   *
   * @param axlesAt where each axle is at t = 0, in m
   * @param speed in m/s
   * @param symmetric whether the track and all loads are alike left and right. One rail of twice
   *     the section and the sleepers' symmetric modes then give the same at half the cost.
   */
  public RingTrack(
      CoupledSystem.Builder system,
      Track track,
      Resolution resolution,
      double[] axlesAt,
      double speed,
      boolean symmetric) {
    this.track = track;
    int count = resolution.sleepers();
    double bay = track.sleeper().spacing();
    DoubleSummaryStatistics axles = Arrays.stream(axlesAt).summaryStatistics();
    require(axles.getMax() - axles.getMin() < (count - 3) * bay, "the vehicle must fit the ring");
    require(!symmetric || track.isSymmetric(), "this track is not symmetric");
    int sides = symmetric ? 1 : 2;
    ring = new Ring(track, count, sides, (axles.getMin() + axles.getMax()) / 2, speed);

    waves = new RailWaves(track.rail().times(ring.merged), count * bay, resolution.waves());
    residual = RailResidual.deflection(waves, bay);
    rails = new Substructure[sides];
    Arrays.setAll(rails, side -> system.addSubstructure(waves.newRail()));
    sleeperModes =
        new SleeperModes(track.sleeper(), track.ballast(), resolution.sleeperModes(), sides == 1);
    sleepers = system.addSubstructure(sleeperModes.newSleepers(count));

    Port railSeats = system.addPort(new RailSeats(waves, rails, count, residual.at(0)));
    Port sleeperSeats =
        system.addPort(new SleeperSeats(sleeperModes, sleepers, track.railAt(), ring));
    pads = system.addConnection(new Pads(track.pad(), railSeats, sleeperSeats, ring));
    bed = new Bed(track, ring, sleeperModes, sleepers);
    if (!track.ballast().isLinear() || !track.changes().isEmpty()) {
      system.addConnection(bed);
    }
    for (double start : axlesAt) {
      surfaces.add(system.addPort(new RunningSurface(this, start, speed)));
    }
  }

  /**
   * A fixed step, in s, that stays stable where the supports are stiffest, along the line or under
   * load. No trial at the start of a run can show that. It is infinite for a plain track.
   */
  public double stableStep() {
    if (track.isPlain()) {
      return Double.POSITIVE_INFINITY;
    }
    double factor =
        track.changes().stream().mapToDouble(SupportChange::largestFactor).max().orElse(1);
    double[] shapes = sleeperModes.shapesAt(track.railAt());
    double mobility =
        waves.sum(waves.amplitude, waves.amplitude) / 2 + SleeperSpan.sum(shapes, shapes, 0);
    double seats = ring.merged * factor;
    double hard = seats * track.pad().stiffnessUnder(HEAVY_LOAD);
    double share = 1 / (1 + seats * track.pad().stiffnessUnder(0) * pads.series());
    Ballast ballast = track.ballast();
    Sleeper sleeper = track.sleeper();
    double cubic = ballast.cubicStiffnessPerLength();
    double bedStiffness =
        ballast.stiffnessPerLength() + 3 * Math.cbrt(cubic * HEAVY_LOAD * HEAVY_LOAD);
    double squaredRate =
        mobility * hard / (1 + hard * pads.series())
            + factor * bedStiffness * sleeper.length() / sleeper.mass();
    double decay =
        mobility * seats * track.pad().damping() * share * share
            + factor * ballast.damping() / sleeper.mass();
    // The split scheme holds up to about ωh = 2 for a spring and λh = 2/3 for a damper.
    return 1 / (Math.sqrt(squaredRate) / 1.2 + decay / 0.5);
  }

  /** The left and right rail under an axle, counted from 0. */
  public RunningSurface under(int axle) {
    return surfaces.get(axle);
  }
}
