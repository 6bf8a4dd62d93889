package org.railspin.scenarios.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.railspin.contact.Defect;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.scenarios.Side;
import org.railspin.scenarios.model.PlacedDefect;

/** The list {@code defects}. */
final class DefectKeys {
  private static final List<DefectType> TYPES =
      List.of(new FlatKeys(), new MeasuredWheelKeys(), new CorrugationKeys(), new RandomBandKeys());

  static final Key<List<Section>> DEFECTS =
      Key.variants(
              "defects",
              "Of wheels and rails; they add",
              TYPES.stream().map(type -> type.keys().with(Sides.KEY)).toList())
          .list();

  private DefectKeys() {}

  static List<PlacedDefect> read(Section defect, Journey journey) {
    DefectType type = TYPES.stream().filter(t -> defect.is(t.keys())).findFirst().orElseThrow();
    OptionalInt axle =
        type.keys().children().contains(Placement.AXLE) && defect.has(Placement.AXLE)
            ? OptionalInt.of(Placement.axle(defect, journey))
            : OptionalInt.empty();
    Function<Side, Defect> onSide = type.read(defect, journey);
    List<PlacedDefect> placed = new ArrayList<>();
    for (Side side : Side.values()) {
      if (defect.get(Sides.KEY).includes(side)) {
        placed.add(new PlacedDefect(onSide.apply(side), side, axle));
      }
    }
    return placed;
  }
}
