package org.railspin.scenarios.keys;

import static org.railspin.numerics.Constants.GRAVITY;

import java.util.Arrays;
import java.util.List;
import org.railspin.input.Dimension;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.input.keys.Figures;
import org.railspin.vehicle.LoadedAxles;
import org.railspin.vehicle.Vehicle;
import org.railspin.wheelset.RigidWheelset;

/** The section {@code vehicle}. */
final class VehicleKeys {
  static final int MOST_AXLES = 256;

  static final Key<Double> AXLE_LOAD =
      Key.quantity("axleLoad", Dimension.FORCE, "On both rails, the wheelset's weight included")
          .within("10 N", "2 MN")
          .plausible("10 kN", "450 kN")
          .orElse("196.2 kN");
  static final Key<List<Double>> AXLES_AT =
      Key.quantity("axlesAt", Dimension.LENGTH, "Where each axle is at t = 0")
          .within("-1000 m", "1000 m")
          .list()
          .orElse("[0 m]");
  static final Key<Section> VEHICLE =
      Key.section("vehicle", "What the wheelsets carry", AXLE_LOAD, AXLES_AT);

  private VehicleKeys() {}

  static Vehicle read(Section vehicle, RigidWheelset wheelset) {
    double[] axlesAt = vehicle.get(AXLES_AT).stream().mapToDouble(x -> x).toArray();
    if (axlesAt.length == 0 || axlesAt.length > MOST_AXLES) {
      throw vehicle.refusal(AXLES_AT, "expected from 1 to " + MOST_AXLES + " positions");
    }
    requireApart(vehicle, AXLES_AT, axlesAt, wheelset.radius());
    double weight = GRAVITY * wheelset.mass();
    if (vehicle.get(AXLE_LOAD) < weight * (1 - 1e-9)) {
      throw vehicle.refusal(
          AXLE_LOAD,
          "the axle load includes the wheelset's weight, so it must be at least "
              + Figures.of(weight / 1000, "kN"));
    }
    return new LoadedAxles(axlesAt, Math.max(0, vehicle.get(AXLE_LOAD) - weight));
  }

  static void requireApart(Section section, Key<?> key, double[] axlesAt, double radius) {
    double[] sorted = Arrays.stream(axlesAt).sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] < 2 * radius) {
        throw section.refusal(
            key,
            "the wheels at "
                + Figures.of(sorted[i - 1], "m")
                + " and "
                + Figures.of(sorted[i], "m")
                + " overlap; keep axles a wheel diameter apart, "
                + Figures.of(2 * radius, "m"));
      }
    }
  }
}
