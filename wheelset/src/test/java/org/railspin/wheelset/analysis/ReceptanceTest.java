package org.railspin.wheelset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.railspin.wheelset.Samples;
import org.railspin.wheelset.modal.Direction;
import org.railspin.wheelset.modal.ModalBody;
import org.railspin.wheelset.modal.Triad;

class ReceptanceTest {
  private final ModalBody body = Samples.reference().body();
  private final Triad tread = Samples.reference().treads().get(0);

  @Test
  void verticalForceMovesOnlyASpinningWheelAlongTheTrack() {
    assertThat(new Receptance(body, 0, 0.001).at(100, tread.alongTrack(), tread.vertical()).norm())
        .isLessThan(1e-20);
    assertThat(
            new Receptance(body, 120, 0.001).at(100, tread.alongTrack(), tread.vertical()).norm())
        .isGreaterThan(1e-10);
  }

  /** Euler's equations: a tilt answers with 1/(Jt (ν² − ω²)), where ν = Ω Jp/Jt. */
  @Test
  void slowForceMeetsARigidGyroscope() {
    double omega = 2 * Math.PI * 0.5;
    double nutation = 10 * 88.160 / 533.74;
    double tilt = 0.75 * 0.75 / (533.74 * (nutation * nutation - omega * omega));
    assertThat(new Receptance(body, 10, 0).at(0.5, tread.vertical(), tread.vertical()).getReal())
        .isCloseTo(tilt - 1 / (1039.62 * omega * omega), withinPercentage(0.02));
  }

  /** Turning the spin round is the same as looking in a mirror that holds the axis. */
  @Property(tries = 30, seed = "1")
  void swappingForceAndResponseEqualsTurningTheSpinRound(@ForAll long seed) {
    Random random = new Random(seed);
    double first = random.nextDouble(-3, 3);
    double second = random.nextDouble(-3, 3);
    double frequency = random.nextDouble(1, 4000);
    var receptance = new Receptance(body, random.nextDouble(300), 0.01);
    Complex there =
        receptance.at(
            frequency,
            body.point(0.72, 0.3, first, Direction.AXIAL),
            body.point(-0.78, 0.46, second, Direction.RADIAL));
    Complex back =
        receptance.at(
            frequency,
            body.point(-0.78, 0.46, -second, Direction.RADIAL),
            body.point(0.72, 0.3, -first, Direction.AXIAL));
    assertThat(there.subtract(back).norm()).isLessThan(1e-8 * there.norm());
  }

  @Test
  void pointOffTheBodyIsRefused() {
    assertThatThrownBy(() -> body.point(0.3, 0.2, 0, Direction.VERTICAL))
        .hasMessageContaining("111.7 mm outside the body");
  }
}
