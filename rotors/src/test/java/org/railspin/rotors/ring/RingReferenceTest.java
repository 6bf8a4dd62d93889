package org.railspin.rotors.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railspin.rotors.Cases;
import org.railspin.rotors.keys.RingCase;

/**
 * The worked cases of Ripoll Masferrer's thesis. The expected values were recomputed independently
 * from its equations, and hold to 0.5 % or their last digit. Stresses are in MPa and lengths in mm.
 */
class RingReferenceTest {
  private static final String GLASS =
      "layers: [{material: glass-epoxy, innerRadius: 0.3 m, outerRadius: 0.5 m}]";
  private static final String HYBRID =
      """
      layers:
        - {material: glass-epoxy, innerRadius: 0.3 m, outerRadius: 0.4 m}
        - {material: carbon-t300, outerRadius: 0.5 m}
      """;
  private static final String SPIN = "spin=10000rpm";
  private static final String CURE = "temperatureChange=-100K";
  private static final String THIN = "axial=plane-stress";
  private static final String HELD = "axial=plane-strain";
  private static final double RPM = Math.PI / 30;

  private static final ToDoubleFunction<RingPoint> U = point -> point.displacement() * 1e3;
  private static final ToDoubleFunction<RingPoint> HOOP = point -> point.hoop() / 1e6;
  private static final ToDoubleFunction<RingPoint> RADIAL = point -> point.radial() / 1e6;
  private static final ToDoubleFunction<RingPoint> AXIAL = point -> point.axial() / 1e6;

  private final SoftAssertions softly = new SoftAssertions();

  @AfterEach
  void report() {
    softly.assertAll();
  }

  @Test
  void case1SpinInPlaneStress() {
    List<RingPoint> points = solve(GLASS, SPIN, THIN).points();
    ends(points, U, "3.210", "3.250");
    ends(points, HOOP, "412.97", "250.90");
    is(max(points, RADIAL), "29.31");
  }

  @Test
  void case1SpinInPlaneStrain() {
    List<RingPoint> points = solve(GLASS, SPIN, HELD).points();
    ends(points, HOOP, "434.49", "232.22");
    is(max(points, RADIAL), "32.04");
    is(max(points, AXIAL), "37.90");
  }

  @Test
  void case1SpinOfALongRotor() {
    RingSolution solution = solve(GLASS, SPIN);
    List<RingPoint> points = solution.points();
    is(solution.axialStrain(), "-3.555e-3");
    ends(points, HOOP, "412.88", "247.72");
    is(max(points, RADIAL), "29.75");
    ends(points, AXIAL, "-6.40", "-15.60");
    is(max(points, AXIAL), "6.947");
    is(Collections.max(points, Comparator.comparingDouble(AXIAL)).radius(), "0.377");
  }

  @Test
  void case1EndZone() {
    RingCase read = Cases.ring(GLASS, SPIN);
    EndZone zone = EndZone.of(read.rotor(), read.loads(), 1, EndZone.Model.FULL).orElseThrow();
    is(zone.decay().n(), "12.8");
    is(zone.decay().m(), "36");
    is(zone.maxShear() / 1e6, "3.6");
    Decay rounded = new Decay(12.8, 36, 1);
    is(rounded.coupling(0.05), "0.316");
    is(rounded.coupling(0.1), "0.626");
    is(rounded.coupling(0.4), "0.991");
  }

  @Test
  void case2UniformCure() {
    List<RingPoint> thin = solve(GLASS, CURE, THIN).points();
    ends(thin, U, "-0.1464", "-0.5641");
    ends(thin, HOOP, "14.36", "-10.35");
    is(max(thin, RADIAL), "1.526");
    List<RingPoint> held = solve(GLASS, CURE, HELD).points();
    is(U.applyAsDouble(held.get(held.size() - 1)), "-0.7527");
    ends(held, HOOP, "28.51", "-20.46");
    List<RingPoint> free = solve(GLASS, CURE).points();
    ends(free, HOOP, "14.67", "-10.53");
    is(max(free, RADIAL), "1.570");
  }

  @Test
  void case3GradedCure() {
    List<RingPoint> points = solve(GLASS, THIN, profiles(120, 180)).points();
    ends(points, U, "-0.2065", "-0.7786");
    ends(points, HOOP, "6.624", "-6.991");
    is(max(points, RADIAL), "0.856");
  }

  @Test
  void case4Moisture() {
    List<RingPoint> soaked = solve(GLASS, THIN, "moisture.uptake=0.5%").points();
    ends(soaked, U, "-0.2480", "0.2979");
    ends(soaked, HOOP, "-31.91", "23.00");
    is(min(soaked, RADIAL), "-3.392");
    // Fo = 2e-6 mm2/s × 1e9 s / (200 mm)² = 0.05
    RingSolution damp =
        solve(GLASS, THIN, "moisture={uptake: 0.5 %, diffusivity: 2e-6 mm2/s, time: 1e9 s}");
    is(100 * damp.loads().moisture().orElseThrow().at(0.4, 0.3, 0.5), "0.1138");
    ends(damp.points(), HOOP, "-16.76", "11.62");
    is(min(damp.points(), RADIAL), "-1.294");
  }

  @Test
  void case5AccelerationHubAndFit() {
    List<RingPoint> driven = solve(GLASS, "acceleration=1e4 rad/s2").points();
    is(driven.get(0).shear() / 1e6, "2.720");
    is(driven.get(driven.size() - 1).lag() * 1e3, "0.0773");
    List<RingPoint> onHub = solve(GLASS, SPIN, THIN, "hub.radialStiffness=10GPa").points();
    ends(onHub, U, "1.818", "2.492");
    is(onHub.get(0).radial() / 1e6, "60.60");
    RingSolution fitted = solve(HYBRID, THIN, "layers.1.radialInterference=0.5mm");
    is(fitted.fits().get(0).pressure() / 1e6, "8.974");
    is(fitted.points().get(0).hoop() / 1e6, "-39.03");
  }

  @Test
  void case6SpinAndCure() {
    RingSolution solution = solve(GLASS, SPIN, CURE);
    List<RingPoint> points = solution.points();
    is(points.get(0).hoop() / 1e6, "427.55");
    is(max(points, RADIAL), "31.30");
    is(min(points, AXIAL), "-16.73");
    is(max(points, AXIAL), "7.45");
    is(solution.failure().value(), "1.065");
    assertThat(solution.failure().mode()).isEqualTo(FailureMode.MATRIX);
    is(solution.limit().value() / RPM, "9675");
  }

  @Test
  void case7GlassInsideCarbon() {
    RingSolution solution = solve(HYBRID, SPIN, CURE);
    List<RingPoint> glass = layer(solution, 0);
    List<RingPoint> carbon = layer(solution, 1);
    is(U.applyAsDouble(glass.get(0)), "1.834");
    is(max(glass, HOOP), "269.6");
    is(max(carbon, HOOP), "478.7");
    is(carbon.get(0).radial() / 1e6, "-6.13");
    is(max(glass, RADIAL), "5.33");
    is(max(carbon, RADIAL), "6.67");
    is(min(solution.points(), AXIAL), "-7.62");
    is(max(solution.points(), AXIAL), "2.74");
    is(solution.failure().value(), "0.269");
  }

  @Test
  void case8Winding() {
    RingSolution solution =
        solve(
            HYBRID,
            "layers.1.material=glass-epoxy",
            "layers.1.winding={tension: 50 MPa, softness: 1}");
    List<RingPoint> wound = layer(solution, 1);
    is(wound.get(0).radial() / 1e6, "-8.659");
    is(solution.points().get(0).hoop() / 1e6, "-37.66");
    ends(wound, HOOP, "16.12", "50.00");
    is(U.applyAsDouble(solution.points().get(0)), "-0.2927");
  }

  /** The thesis prints -250 MPa and 9220 rpm, which its own equations do not give. */
  @Test
  void windingOnAMandrel() {
    RingSolution solution =
        solve(
            HYBRID,
            "layers.0.material=aluminium-7075",
            "layers.0.outerRadius=0.31m",
            "layers.1.material=glass-epoxy",
            "layers.1.winding={tension: 50 MPa, softness: 1}");
    is(solution.points().get(0).hoop() / 1e6, "-231");
    RingSolution cured =
        solve(
            HYBRID,
            "layers.0.material=aluminium-7075",
            "layers.0.outerRadius=0.31m",
            "layers.1.material=glass-epoxy",
            "layers.1.winding={tension: 50 MPa, softness: 1}",
            CURE);
    is(cured.limit().value() / RPM, "8799");
  }

  @Test
  void case9TwoStepCureOnAMandrel() {
    RingSolution solution =
        solve(
            HYBRID,
            "layers.0.material=aluminium-7075",
            "layers.0.outerRadius=0.31m",
            "layers.1.material=glass-epoxy",
            profiles(0, 200, 120, 120));
    assertThat(solution.trappedResin()).hasSize(1);
    TrappedResin resin = solution.trappedResin().get(0);
    is(resin.innerRadius(), "0.3100");
    is(resin.outerRadius(), "0.4130");
    is(resin.pressure() / 1e6, "7.21");
    RingPoint front =
        Collections.min(
            solution.points(),
            Comparator.comparingDouble(p -> Math.abs(p.radius() - resin.outerRadius())));
    is(front.radial() / 1e6, "-4.99");
  }

  @Test
  void case10ThreeStepCure() {
    RingSolution solution = solve(GLASS, "spin=9681rpm", profiles(160, 50, 30, 200, 120, 120));
    assertThat(solution.trappedResin()).hasSize(1);
    TrappedResin resin = solution.trappedResin().get(0);
    is(resin.innerRadius(), "0.3612");
    is(resin.outerRadius(), "0.3932");
    is(resin.pressure() / 1e6, "3.73");
    is(min(solution.pointsAt(0), RADIAL), "-2.22");
    is(solution.failure().value(), "0.859");
  }

  @ParameterizedTest
  @CsvSource({"0.400, 15174, 258.8", "0.375, 15310, 251.0", "0.360, 13700, 195.3"})
  void case11WallThickness(String bore, String rpm, String energy) {
    RingSolution solution = solve(GLASS, CURE, "layers.0.innerRadius=" + bore);
    is(solution.limit().value() / RPM, rpm);
    is(solution.energyPer(EnergyBasis.MASS).orElseThrow() / 1e3, energy);
  }

  @Test
  void case11MatrixFailsFirstBelowThreeQuarters() {
    assertThat(solve(GLASS, CURE, "layers.0.innerRadius=0.3755").limit().mode())
        .isEqualTo(FailureMode.FIBRE);
    assertThat(solve(GLASS, CURE, "layers.0.innerRadius=0.3745").limit().mode())
        .isEqualTo(FailureMode.MATRIX);
  }

  @ParameterizedTest
  @CsvSource({
    "steel-4130, 66.8",
    "aluminium-7075, 83.3",
    "glass-epoxy, 295.0",
    "carbon-t300, 562.5"
  })
  void case11ThinRing(String material, String energy) {
    RingSolution solution =
        solve(GLASS, "layers.0.innerRadius=0.4999", "layers.0.material=" + material);
    is(solution.energyPer(EnergyBasis.MASS).orElseThrow() / 1e3, energy);
  }

  @ParameterizedTest
  @CsvSource({"0.233, 0.3328, 21480, 13.07, 378.8", "0.3, 0.429, 18251, 15.49,"})
  void case12BestEnergyPerCost(
      String bore, String radius, String rpm, String perCost, String perMass) {
    RingSolution best =
        Cases.ring(HYBRID, CURE, "layers.0.innerRadius=" + bore, "optimise.energyPer=cost")
            .optimise()
            .orElseThrow();
    is(best.rotor().layers().get(0).outerRadius(), radius);
    is(best.limit().value() / RPM, rpm);
    is(best.energyPer(EnergyBasis.COST).orElseThrow() / 1e3, perCost);
    if (perMass != null) {
      is(best.energyPer(EnergyBasis.MASS).orElseThrow() / 1e3, perMass);
    }
  }

  private static RingSolution solve(String text, String... overrides) {
    return Cases.ring(text, overrides).solve();
  }

  private static String profiles(int... celsius) {
    return "cure.profiles="
        + IntStream.range(0, celsius.length / 2)
            .mapToObj(
                i -> "{inner: " + celsius[2 * i] + " degC, outer: " + celsius[2 * i + 1] + " degC}")
            .toList();
  }

  private static List<RingPoint> layer(RingSolution solution, int index) {
    return solution.points().stream().filter(point -> point.layer() == index).toList();
  }

  private static double max(List<RingPoint> points, ToDoubleFunction<RingPoint> value) {
    return points.stream().mapToDouble(value).max().orElseThrow();
  }

  private static double min(List<RingPoint> points, ToDoubleFunction<RingPoint> value) {
    return points.stream().mapToDouble(value).min().orElseThrow();
  }

  private void ends(
      List<RingPoint> points, ToDoubleFunction<RingPoint> value, String inner, String outer) {
    is(value.applyAsDouble(points.get(0)), inner);
    is(value.applyAsDouble(points.get(points.size() - 1)), outer);
  }

  private void is(double actual, String figure) {
    BigDecimal expected = new BigDecimal(figure);
    double tolerance =
        Math.max(0.005 * Math.abs(expected.doubleValue()), expected.ulp().doubleValue() / 2);
    softly.assertThat(actual).isCloseTo(expected.doubleValue(), within(tolerance));
  }
}
