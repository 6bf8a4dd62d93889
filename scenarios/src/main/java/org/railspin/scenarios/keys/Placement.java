package org.railspin.scenarios.keys;

import org.railspin.input.Key;
import org.railspin.input.Section;

/** The keys that several types of defect share to say which wheel has them. */
final class Placement {
  static final Key<Integer> AXLE =
      Key.integer("axle", "The axle whose wheel has it").positive().orElse("1");
  static final Key<Boolean> EVERY_AXLE =
      Key.flag("everyAxle", "Whether all axles have it, in place of one");

  /** A wheel that has left the rail lands, and the force peaks, within this time in s. */
  private static final double LANDING = 8e-3;

  private Placement() {}

  /** The keys of a defect that goes round a wheel, with those that say where it is. */
  static Key<Section> roundWheel(Key<Section> defect) {
    return Extent.addTo(defect).with(AXLE, EVERY_AXLE).either(AXLE, EVERY_AXLE);
  }

  /** The axle, counted from 0. */
  static int axle(Section defect, Journey journey) {
    int axles = journey.axlesAt().length;
    int axle = defect.find(AXLE).orElse(1);
    if (axle > axles) {
      throw defect.refusal(AXLE, "the vehicle's last axle is number " + axles);
    }
    return axle - 1;
  }

  /** The first middle of a bay that lies at least so far beyond a place; all in m. */
  static double midSpanBeyond(double place, double clearance, Journey journey) {
    return (Math.ceil((place + clearance) / journey.spacing() - 0.5) + 0.5) * journey.spacing();
  }

  /** Warns if the record ends before a wheel has gone so many m and landed. */
  static void warnIfUnreached(
      Section defect, Key<?> key, double ahead, String event, Journey journey) {
    double needed = ahead / journey.speed() + LANDING;
    if (needed > journey.duration()) {
      defect.warn(
          key,
          "the record ends before "
              + event
              + ", so the peak may be missing; give a duration of at least "
              + (long) Math.ceil(1000 * needed)
              + " ms");
    }
  }
}
