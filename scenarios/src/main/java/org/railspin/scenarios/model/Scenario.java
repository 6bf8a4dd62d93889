package org.railspin.scenarios.model;

import static org.railspin.numerics.Arguments.requirePositive;

import java.util.List;
import org.railspin.track.Resolution;
import org.railspin.track.Track;
import org.railspin.vehicle.Vehicle;

/**
 * All that a simulation needs but the choice of wheelset model, with nothing left to default.
 *
 * @param speed in m/s
 * @param duration of the record, in s
 */
public record Scenario(
    double speed,
    double duration,
    Vehicle vehicle,
    WheelsetSource wheelset,
    Track track,
    Resolution resolution,
    ContactSettings contact,
    List<PlacedDefect> defects,
    SolverSettings solver,
    OutputSettings output) {

  public Scenario {
    requirePositive(speed, "speed");
    requirePositive(duration, "duration");
    defects = List.copyOf(defects);
  }
}
