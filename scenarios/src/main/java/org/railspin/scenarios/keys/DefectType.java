package org.railspin.scenarios.keys;

import org.railspin.contact.Defect;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.scenarios.Side;

/** One {@code type} of the list {@code defects}. {@link DefectKeys} lists them all. */
interface DefectType {
  /** A defect on each wheel or rail that may have it. */
  interface Shapes {
    /** The axle is counted from 0, and is 0 for a rail. */
    Defect on(Side side, int axle);
  }

  /** Its name and its own keys. With {@link Placement#AXLE} among them, it is on a wheel. */
  Key<Section> keys();

  Shapes read(Section defect, Journey journey);
}
