package org.railspin.scenarios.model;

import java.util.List;
import java.util.OptionalInt;
import org.railspin.contact.Defect;
import org.railspin.contact.DefectSum;
import org.railspin.scenarios.Side;

/**
 * A defect on one wheel or one rail.
 *
 * @param axle counted from 0; empty for a rail, whose defect every axle meets
 */
public record PlacedDefect(Defect defect, Side side, OptionalInt axle) {
  /** All defects as one, wherever they are: for what a run as a whole has to resolve. */
  public static Defect together(List<PlacedDefect> defects) {
    return new DefectSum(defects.stream().map(PlacedDefect::defect).toList());
  }

  boolean isMetBy(int wheelAxle, Side wheelSide) {
    return side == wheelSide && axle.orElse(wheelAxle) == wheelAxle;
  }
}
