package org.railspin.scenarios.keys;

import org.railspin.input.Key;
import org.railspin.input.Section;

/** The keys that several types of defect share to say where they are. */
final class Placement {
  static final Key<Integer> AXLE =
      Key.integer("axle", "The axle whose wheel has it").positive().orElse("1");

  private Placement() {}

  /** The axle, counted from 0. */
  static int axle(Section defect, Journey journey) {
    int axles = journey.axlesAt().length;
    if (defect.get(AXLE) > axles) {
      throw defect.refusal(AXLE, "the vehicle's last axle is number " + axles);
    }
    return defect.get(AXLE) - 1;
  }

  /** The first middle of a bay that lies at least so far beyond a place; all in m. */
  static double midSpanBeyond(double place, double clearance, Journey journey) {
    return (Math.ceil((place + clearance) / journey.spacing() - 0.5) + 0.5) * journey.spacing();
  }
}
