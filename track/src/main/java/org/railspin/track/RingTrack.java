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
  final Track track;
  final Ring ring;
  final RailWaves waves;
  final RailResidual residual;
  final Substructure[] rails;
  final SleeperModes sleeperModes;
  final Substructure sleepers;
  final Pads pads;
  final List<RunningSurface> surfaces = new ArrayList<>();

  /**
   * Adds the track's substructures, ports and connections to a system.
   *
   * @param axlesAt where each axle is at t = 0, in m
   * @param speed in m/s
   */
  public RingTrack(
      CoupledSystem.Builder system,
      Track track,
      Resolution resolution,
      double[] axlesAt,
      double speed) {
    this.track = track;
    int count = resolution.sleepers();
    double bay = track.sleeper().spacing();
    DoubleSummaryStatistics axles = Arrays.stream(axlesAt).summaryStatistics();
    require(axles.getMax() - axles.getMin() < (count - 3) * bay, "the vehicle must fit the ring");
    ring = new Ring(track, count, (axles.getMin() + axles.getMax()) / 2, speed);

    waves = new RailWaves(track.rail(), count * bay, resolution.waves());
    residual = RailResidual.deflection(waves, bay);
    rails = new Substructure[2];
    Arrays.setAll(rails, side -> system.addSubstructure(waves.newRail()));
    sleeperModes = new SleeperModes(track.sleeper(), track.ballast(), resolution.sleeperModes());
    sleepers = system.addSubstructure(sleeperModes.newSleepers(count));

    Port railSeats = system.addPort(new RailSeats(waves, rails, count, residual.at(0)));
    Port sleeperSeats = system.addPort(new SleeperSeats(sleeperModes, sleepers, track.railAt()));
    pads = system.addConnection(new Pads(track.pad(), railSeats, sleeperSeats, ring));
    for (double start : axlesAt) {
      surfaces.add(system.addPort(new RunningSurface(this, time -> start + speed * time)));
    }
  }

  /** The left and right rail under an axle, counted from 0. */
  public RunningSurface under(int axle) {
    return surfaces.get(axle);
  }
}
