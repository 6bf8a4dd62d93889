package org.railspin.scenarios.keys;

import static org.railspin.input.Dimension.LENGTH;

import java.util.stream.IntStream;
import org.railspin.contact.Defect;
import org.railspin.contact.MeasuredRail;
import org.railspin.contact.RolledOver;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.input.keys.Figures;
import org.railspin.input.table.Profile;
import org.railspin.input.table.ProfileKeys;

/** The defect {@code measured-rail}. */
final class MeasuredRailKeys implements DefectType {
  /** No rail is steeper than this on average; one that seems so has a wrong unit. */
  private static final double STEEPEST = 0.1;

  /** A profile up to this length in m is of one spot, and is meant to be run past. */
  private static final double SPOT = 5;

  /**
   * Heights count from the rail so many s before the first axle. The lead-in then has the least to
   * fade in, whatever the file's datum.
   */
  private static final double DATUM_BEFORE = 0.7;

  private static final Key<Double> AT =
      Key.quantity("at", LENGTH, "Where on the track it starts").within("-10000 km", "1000 km");
  private static final Key<Boolean> REVERSED =
      Key.flag("reversed", "Whether wheels run towards falling positions").orElse("false");

  @Override
  public Key<Section> keys() {
    return Extent.addTo(
        ProfileKeys.addTo(Key.section("measured-rail", "The height along a rail", AT, REVERSED)));
  }

  @Override
  public Shapes read(Section rail, Journey journey) {
    Profile profile = ProfileKeys.read(rail);
    if (profile.angular()) {
      throw ProfileKeys.refusal(rail, "a rail's positions must be lengths, not angles");
    }
    double[] height = profile.heights();
    double slope =
        IntStream.range(1, height.length)
                .mapToDouble(i -> Math.abs(height[i] - height[i - 1]))
                .sum()
            / profile.span();
    if (!(slope <= STEEPEST)) {
      throw ProfileKeys.refusal(
          rail,
          "no rail rises and falls by over 100 mm in each metre; check the units and the columns");
    }
    ProfileKeys.embed(rail, profile.positions(), height);
    double at = Choice.of(rail, AT, journey.first());
    warnIfMissed(rail, at, at + profile.span(), journey);
    Defect defect =
        new RolledOver(
            new MeasuredRail(
                profile.positions(),
                height,
                at,
                rail.get(REVERSED),
                journey.first() - DATUM_BEFORE * journey.speed()),
            journey.radius());
    return Extent.confine(
        rail, journey, Math.min(SPOT, profile.span() / 4), (side, axle) -> defect);
  }

  private static void warnIfMissed(Section rail, double start, double end, Journey journey) {
    if (end <= journey.last()) {
      rail.warn(AT, "every wheel is past this profile when the record starts");
    } else if (end - start <= SPOT) {
      Placement.warnIfUnreached(
          rail, AT, end - journey.last(), "every wheel has passed this profile", journey);
    } else if (end < (journey.first() + journey.distance()) * (1 - 1e-9)) {
      rail.warn(
          AT,
          "the profile ends at "
              + Figures.of(end, "m")
              + ", before the record does; beyond it the rail is level, which lowers the statistics");
    } else {
      Placement.warnIfUnreached(
          rail, AT, start - journey.last(), "every wheel has reached this profile", journey);
    }
  }
}
