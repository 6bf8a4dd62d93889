package org.railspin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomCasesTest {
  private static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /**
   * The corrugation fits the bays a whole number of times and the record is whole bays, so that the
   * wheelset ends with the momentum that it began with.
   */
  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void anyValidCaseCarriesItsLoadUnderEverySolver(@ForAll long seed) {
    Random random = new Random(seed);
    double speed = between(random, 5, 500) / 3.6;
    double load = between(random, 40e3, 400e3);
    double spacing = between(random, 0.5, 0.75);
    double pad = between(random, 20e6, 1500e6);
    double bays = Math.ceil(0.1 * speed / spacing);
    List<String> keys =
        new ArrayList<>(
            List.of(
                "speed=" + speed + "m/s",
                "duration=" + bays * spacing / speed,
                "vehicle.axleLoad=" + load,
                "wheelset.model=" + WheelsetModel.values()[random.nextInt(3)].word(),
                "track.rail=" + List.of("60E1", "60E2", "54E1").get(random.nextInt(3)),
                "track.pad={stiffness: " + pad + ", damping: " + between(random, 1e4, 8e4) + "}",
                "track.sleeper={spacing: " + spacing + ", mass: " + between(random, 100, 350) + "}",
                "track.ballast={stiffnessPerLength: "
                    + between(random, 15e6, 150e6)
                    + ", damping: "
                    + between(random, 4e4, 2e5)
                    + "}",
                "track.resolution.sleepers=32",
                "defects=[{type: corrugation, depth: 10 um, wavelength: "
                    + spacing / (1 + random.nextInt(5))
                    + "}]",
                "solver.leadIn=0.3s"));
    WheelForce split = Cases.first(Cases.smooth(keys.toArray(String[]::new)));
    keys.add("solver.method=" + (random.nextBoolean() ? "adams" : "dormand-prince"));
    WheelForce adaptive = Cases.first(Cases.smooth(keys.toArray(String[]::new)));
    for (WheelForce wheel : List.of(split, adaptive)) {
      assertThat(wheel.mean()).as("%s", keys).isCloseTo(load / 2, withinPercentage(0.2));
    }
    assertThat(split.max()).as("%s", keys).isCloseTo(adaptive.max(), withinPercentage(0.5));
    assertThat(split.standardDeviation())
        .as("%s", keys)
        .isCloseTo(adaptive.standardDeviation(), within(1e-3 * load / 2));
  }
}
