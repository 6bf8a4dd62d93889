package org.railspin.rotors.spoked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railspin.rotors.Cases;
import org.railspin.rotors.Solid;
import org.railspin.rotors.keys.SpokedCase;

/**
 * Cases W1 to W4 are the wheel of R. Pérez Navarro's thesis of 2013. Their expected values were
 * recomputed independently, by least work and by a frame model of the whole wheel.
 */
class SpokedWheelTest {
  private static final String WHEEL =
      """
      spin: 25.4 rad/s
      material: {youngsModulus: 210 GPa, density: 7800 kg/m3}
      rim: {radius: 0.755 m, width: 0.615 m, depth: 0.1 m}
      spokes: {count: 6, width: 0.615 m, thickness: 0.1 m}
      hub: {radius: 0.213 m}
      """;
  private static final String[] FIT = {
    "spin=0rpm", "hub.boreRadius=0.125m", "hub.diametralInterference=0.2mm"
  };
  private static final int MIDDLE = Centreline.STEPS / 2;
  private static final int END = Centreline.STEPS;
  private static final WheelHub RIGID = new WheelHub(Optional.empty(), 0, 0, false);
  private static final Solid STEEL = new Solid(210e9, 0.3, 7800);

  @Test
  void w1StraightSpokes() {
    WheelStress stress = solve();
    joint(stress, 54.219, 0, 3.635);
    cut(stress.rim().get(0), 129.46, -3.639, -1.295, 5.819);
    cut(stress.rim().get(MIDDLE), 122.19, 1.845, 3.710, 0.104);
    cut(stress.rim().get(END), 129.46, -3.639, -1.295, 5.819);
    cut(stress.spoke().get(0), 124.11, 0, 2.018, 2.018);
    cut(stress.spoke().get(MIDDLE), 98.53, 0, 1.602, 1.602);
    cut(stress.spoke().get(END), 54.22, 0, 0.882, 0.882);
  }

  @Test
  void w2CircularSpokes() {
    isW2(solve("spokes.sagitta=50mm"));
  }

  @Test
  void w3HubFit() {
    SpokedWheel wheel = Cases.spoked(WHEEL, FIT).wheel();
    is(wheel.hub().fit().orElseThrow().pressure(wheel.material(), 0.213) / 1e6, 55.071);
    WheelStress stress = solve(FIT);
    is(stress.hubGrowth() * 1e6, 58.685);
    joint(stress, -363.90, 0, 44.823);
    cut(stress.rim().get(0), 315.14, 24.426, 27.94, -19.80);
    cut(stress.rim().get(MIDDLE), 363.90, -12.383, -5.650, 18.55);
    cut(stress.rim().get(END), 315.14, 24.426, 27.94, -19.80);
    stress.spoke().forEach(each -> cut(each, -363.90, 0, -5.917, -5.917));
  }

  @Test
  void w4ClassicalFlywheel() {
    is(solve("hub.radius=0", "spokes.tipRadius=0.755m").radialForce() / 1e3, 37.853);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "2.5, false", "0, true"})
  void tabulatedArcIsTheCircularSpokeAtAnyAngleAndInEitherOrder(double turn, boolean reversed) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i <= END; i += 40) {
      Centreline.Point p =
          Centreline.circular(0.213, 0.705, 0.05).points().get(reversed ? END - i : i);
      rows.add(
          List.of(
                  p.x() * Math.cos(turn) - p.y() * Math.sin(turn),
                  p.x() * Math.sin(turn) + p.y() * Math.cos(turn))
              .toString());
    }
    isW2(solve("spokes.centreline.points=" + rows));
  }

  /** The rim's factors f1 and f2 as published. */
  @ParameterizedTest
  @CsvSource({"4, 0.64270, 0.0060793", "6, 0.95661, 0.0016818", "8, 1.27393, 0.00069311"})
  void rimHasThePublishedCompliance(int count, double f1, double f2) {
    WheelStress stress = solve("spin=0rpm", "hub.growth=0.1mm", "spokes.count=" + count);
    double compliance = (0.755 * f1 / 0.0615 + Math.pow(0.755, 3) * f2 / 5.125e-5) / 210e9;
    assertThat(-stress.jointDisplacement() / stress.radialForce())
        .isCloseTo(compliance, withinPercentage(0.005));
  }

  @Property(seed = "1", tries = 60)
  void straightSpokesHaveAClosedForm(@ForAll long seed) {
    Random random = new Random(seed);
    double compliance = random.nextDouble(1e-9);
    SpokedWheel wheel = wheel(random, 0, new WheelHub(Optional.empty(), 1e-5, compliance, true));
    double half = wheel.halfPitch();
    double f1 = (Math.sin(2 * half) / 4 + half / 2) / (2 * Math.pow(Math.sin(half), 2));
    double rim = f1 / wheel.rim().area() + (f1 - 1 / (2 * half)) / wheel.rim().secondMoment();
    double root = wheel.hubRadius();
    double tip = wheel.centreline().tip().x();
    double load = 7800 * 100 * 100;
    double gap =
        load
            * (1 - tip * tip * (tip - root) / 2 + (Math.pow(tip, 3) - Math.pow(root, 3)) / 6)
            / 210e9;
    double hub =
        1e-5
            + 0.7 * load * Math.pow(root, 3) / (4 * 210e9)
            + compliance * load * wheel.spoke().area() * (tip * tip - root * root) / 2;
    double flexibility = ((tip - root) / wheel.spoke().area() + rim) / 210e9 + compliance;
    assertThat(WheelStress.of(wheel, 100).radialForce())
        .isCloseTo((gap - hub) / flexibility, within(1e-7 * gap / flexibility));
  }

  @Property(seed = "2", tries = 40)
  void jointIsInEquilibriumAndMirroringTurnsOnlyT(@ForAll long seed) {
    SpokedWheel wheel = wheel(new Random(seed), 0.1, RIGID);
    WheelStress stress = WheelStress.of(wheel, 100);
    double tolerance = 1e-8 * stress.rim().get(0).force();
    // The step in the rim's normal force is T, and that in its moment is T's about the centroid.
    Cut before = stress.rim().get(END);
    Cut after = stress.rim().get(0);
    assertThat(after.force() - before.force())
        .isCloseTo(stress.tangentialForce(), within(tolerance));
    assertThat(before.moment() - after.moment())
        .isCloseTo(stress.tangentialForce() * wheel.rimRadius(), within(tolerance));
    WheelStress mirrored = WheelStress.of(wheel(new Random(seed), -0.1, RIGID), 100);
    assertThat(mirrored.radialForce()).isCloseTo(stress.radialForce(), within(tolerance));
    assertThat(mirrored.tangentialForce()).isCloseTo(-stress.tangentialForce(), within(tolerance));
  }

  /** A rim without stiffness follows the spokes, which move with their roots. */
  @Test
  void slantedStraightSpokeTakesTheHubsGrowthAlongItsOwnRadius() {
    Centreline slanted =
        Centreline.through(new double[][] {{0.2 * Math.cos(0.8), 0.2 * Math.sin(0.8)}, {0.9, 0}});
    SpokedWheel wheel =
        new SpokedWheel(
            STEEL,
            1,
            new Bar(1e-9, 0.05),
            6,
            new Bar(1, 0.1),
            slanted,
            new WheelHub(Optional.empty(), 1e-4, 0, false));
    assertThat(WheelStress.of(wheel, 0).jointDisplacement())
        .isCloseTo(1e-4 * Math.cos(0.8), withinPercentage(1e-3));
  }

  @Test
  void fitAndSpinSuperpose() {
    double both = solve("spokes.sagitta=50mm", FIT[1], FIT[2]).radialForce();
    double apart =
        solve("spokes.sagitta=50mm").radialForce()
            + solve("spokes.sagitta=50mm", FIT[0], FIT[1], FIT[2]).radialForce();
    assertThat(both).isCloseTo(apart, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0", "0.19", "0.21", "5", "-15"})
  void winklersStressesAddUpToTheForceAndTheMoment(double curvature) {
    Bar bar = new Bar(0.3, 0.1);
    double force = 0;
    double moment = 0;
    for (int i = 0; i < 4000; i++) {
      double y = 0.1 * ((i + 0.5) / 4000 - 0.5);
      double slice = bar.stress(700, 90, curvature, y) * bar.area() / 4000;
      force += slice;
      moment += slice * y;
    }
    assertThat(force).isCloseTo(700, withinPercentage(1e-3));
    assertThat(moment).isCloseTo(90, withinPercentage(1e-3));
  }

  private static SpokedWheel wheel(Random random, double sagitta, WheelHub hub) {
    double depth = random.nextDouble(0.02, 0.2);
    return new SpokedWheel(
        STEEL,
        1,
        new Bar(0.2, depth),
        random.nextInt(3, 20),
        new Bar(0.1, random.nextDouble(0.02, 0.1)),
        Centreline.circular(random.nextDouble(0.1, 0.4), 1 - depth / 2, sagitta),
        hub);
  }

  private static WheelStress solve(String... overrides) {
    SpokedCase read = Cases.spoked(WHEEL, overrides);
    return WheelStress.of(read.wheel(), read.spin());
  }

  private static void isW2(WheelStress stress) {
    joint(stress, 43.366, 2.921, 4.971);
    cut(stress.rim().get(0), 140.32, -4.014, -1.468, 6.378);
    cut(stress.rim().get(MIDDLE), 133.05, 1.476, 3.542, 0.658);
    cut(stress.rim().get(END), 137.40, -1.808, 0.545, 4.079);
    cut(stress.spoke().get(0), 109.20, 1.730, 3.378, -0.006);
    cut(stress.spoke().get(MIDDLE), 89.02, -1.917, -0.328, 3.421);
    cut(stress.spoke().get(END), 38.78, 2.060, 2.538, -1.491);
  }

  /** In kN and µm. */
  private static void joint(
      WheelStress stress, double radial, double tangential, double displacement) {
    is(stress.radialForce() / 1e3, radial);
    is(stress.tangentialForce() / 1e3, tangential);
    is(stress.jointDisplacement() * 1e6, displacement);
  }

  /** In kN, kN m and MPa. */
  private static void cut(Cut cut, double force, double moment, double convex, double concave) {
    is(cut.force() / 1e3, force);
    is(cut.moment() / 1e3, moment);
    is(cut.leftStress() / 1e6, convex);
    is(cut.rightStress() / 1e6, concave);
  }

  private static void is(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(Math.max(0.002 * Math.abs(expected), 0.005)));
  }
}
