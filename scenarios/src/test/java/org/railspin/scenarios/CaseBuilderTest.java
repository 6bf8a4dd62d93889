package org.railspin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.railspin.input.InputException;

/** A program's own laws and defects, against the built-in ones of the same formula. */
class CaseBuilderTest {
  private static final String FLAT =
      "[{type: flat, shape: worn, length: 100 mm, depth: 0.2 mm, at: 0.55 m}]";

  private static CaseBuilder rolling() {
    return Case.builder()
        .set("speed", 200, "km/h")
        .set("duration", 0.05, "s")
        .set("wheelset.model", "rigid")
        .set("solver", "{method: split, leadIn: 0.05 s}");
  }

  private static CustomDefect sine() {
    return CustomDefect.waves(x -> 5e-5 * Math.sin(2 * Math.PI * x / 0.1933), 0.1933, 0.1933);
  }

  private static CustomDefect dent(double from) {
    return CustomDefect.spot(
        x ->
            x > from && x < from + 0.1
                ? -2e-4 * Math.pow(Math.sin(10 * Math.PI * (x - from)), 2)
                : 0,
        0.1);
  }

  private static void assertSameForce(CaseBuilder own, CaseBuilder builtIn, double newtons) {
    String channel = "axles/1/left/contact_force";
    assertThat(own.build().run().channel(channel))
        .containsExactly(builtIn.build().run().channel(channel), within(newtons));
  }

  @Test
  void ownSineEqualsCorrugation() {
    assertSameForce(
        rolling().add(sine().on(Side.LEFT)),
        rolling()
            .set(
                "defects",
                "[{type: corrugation, wavelength: 193.3 mm, depth: 0.1 mm, side: left}]"),
        1e-3);
  }

  @Test
  void ownDentEqualsWornFlat() {
    assertSameForce(rolling().add(dent(0.5)), rolling().set("defects", FLAT), 1e-3);
  }

  @Test
  void ownCubicEqualsCubicPad() {
    assertSameForce(
        rolling()
            .add(sine())
            .set("track.pad.preload", "20 kN")
            .padLaw(x -> 1e8 * x + 2e15 * x * x * x),
        rolling()
            .add(sine())
            .set("track.pad", "{stiffness: 1e8, cubicStiffness: 2e15, preload: 20 kN}"),
        1);
  }

  @Test
  void defectOfOneAxleSparesTheOther() {
    String axles = "{axleLoad: 200 kN, axlesAt: [0, -1]}";
    CaseBuilder two = rolling().set("vehicle", axles).add(dent(0.5).onAxle(2));
    assertSameForce(
        two, rolling().set("vehicle", axles).set("defects", FLAT).set("defects.0.axle", "2"), 1e-3);
    assertThatThrownBy(() -> two.add(sine().onAxle(3)).build()).hasMessageContaining("number 2");
  }

  @Test
  void resultSaysThatItsCaseTextIsNotAll() {
    RunResult run = rolling().add(sine()).build().run();
    assertThat(run.warnings()).anyMatch(warning -> warning.contains("its own defects"));
    assertThat(run.resolvedCase()).startsWith("# Note: a program added its own defects");
  }

  @Test
  void convergenceCheckKeepsTheAdditions() {
    Convergence check = rolling().add(sine()).build().checkConvergence(Progress.NONE);
    assertThat(check.trials().get(0).deviationChange()).isCloseTo(0, within(0.05));
  }

  @Test
  void unphysicalFunctionsAreRefused() {
    Case hole = rolling().add(CustomDefect.spot(x -> x > 1 ? Double.NaN : 0, 0.1)).build();
    assertThatThrownBy(hole::run).hasMessageContaining("height is NaN at x = 1.0");
    assertThatThrownBy(() -> rolling().padLaw(x -> -1e8 * x).build().run())
        .hasMessageContaining("rise");
    assertThatThrownBy(() -> rolling().padLaw(x -> 1e8 * Math.pow(x, 1.5)).build().run())
        .hasMessageContaining("rise");
  }

  @Test
  void faultsNameTheirKey() {
    assertThatThrownBy(() -> rolling().set("track.pad.stifness", "1e8").build())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("stifness", "stiffness");
  }
}
