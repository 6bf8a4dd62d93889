package org.railspin.scenarios.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.railspin.contact.Defect;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.scenarios.Side;
import org.railspin.scenarios.model.PlacedDefect;

/** The list {@code defects}. */
final class DefectKeys {
  private static final List<DefectType> TYPES =
      List.of(
          new FlatKeys(),
          new PolygonKeys(),
          new EccentricityKeys(),
          new RoughnessKeys(true),
          new MeasuredWheelKeys(),
          new CorrugationKeys(),
          new JointKeys(),
          new WeldKeys(),
          new SquatKeys(),
          new RoughnessKeys(false),
          new LevelSpectrumKeys(),
          new RandomBandKeys(),
          new MeasuredRailKeys());

  static final Key<List<Section>> DEFECTS =
      Key.variants(
              "defects",
              "Of wheels and rails; they add",
              TYPES.stream().map(type -> type.keys().with(Sides.KEY)).toList())
          .list();

  private static final int MOST = 1000;

  private DefectKeys() {}

  /** The items of a case's list. */
  static List<Section> items(Section root) {
    if (root.get(DEFECTS).size() > MOST) {
      throw root.refusal(
          DEFECTS,
          "there may be " + MOST + " at most; give a row of like ones with every and count");
    }
    return root.get(DEFECTS);
  }

  static List<PlacedDefect> read(Section defect, Journey journey) {
    int index =
        IntStream.range(0, TYPES.size())
            .filter(i -> defect.type().equals(DEFECTS.children().get(i).name()))
            .findFirst()
            .orElseThrow();
    List<Key<?>> keys = DEFECTS.children().get(index).children();
    List<OptionalInt> axles = List.of(OptionalInt.empty());
    if (keys.contains(Placement.EVERY_AXLE) && defect.find(Placement.EVERY_AXLE).orElse(false)) {
      axles = IntStream.range(0, journey.axlesAt().length).mapToObj(OptionalInt::of).toList();
    } else if (keys.contains(Placement.AXLE)) {
      axles = List.of(OptionalInt.of(Placement.axle(defect, journey)));
    }
    DefectType.Shapes shapes = TYPES.get(index).read(defect, journey);
    // One instance on both sides lets a run use its symmetry.
    boolean alike =
        keys.stream().noneMatch(key -> key.name().equals(Randomness.CORRELATION.name()))
            || defect.get(Randomness.CORRELATION) == 1;
    List<PlacedDefect> placed = new ArrayList<>();
    for (OptionalInt axle : axles) {
      Defect shape = null;
      for (Side side : Side.values()) {
        if (defect.get(Sides.KEY).includes(side)) {
          shape = alike && shape != null ? shape : shapes.on(side, axle.orElse(0));
          placed.add(new PlacedDefect(shape, side, axle));
        }
      }
    }
    return placed;
  }
}
