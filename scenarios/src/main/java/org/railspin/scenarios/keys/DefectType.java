package org.railspin.scenarios.keys;

import java.util.function.Function;
import org.railspin.contact.Defect;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.scenarios.Side;

/** One {@code type} of the list {@code defects}. {@link DefectKeys} lists them all. */
interface DefectType {
  /** Its name and its own keys. With {@link Placement#AXLE} among them, it can be on a wheel. */
  Key<Section> keys();

  /** The defect on either side. */
  Function<Side, Defect> read(Section defect, Journey journey);
}
