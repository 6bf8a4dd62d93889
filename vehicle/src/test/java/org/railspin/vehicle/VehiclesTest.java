package org.railspin.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class VehiclesTest {
  private static final Bogie BOGIE =
      new Bogie(new Inertia(2615, 1476, 1722), 2, 2.56, new Suspension(1200e3, 4e3, 1), 0);
  private static final Car COACH =
      new Car(new Inertia(32000, 1.97e6, 56800), BOGIE, 19, new Suspension(430e3, 20e3, 1));

  /** Independently computed for the Manchester coach. */
  @Test
  void coachHasTheBenchmarkFrequenciesAndWheelLoad() {
    List<VehicleMode> modes =
        COACH.modes().stream().filter(mode -> !mode.label().endsWith("roll")).toList();
    assertThat(modes.stream().mapToDouble(VehicleMode::frequency).toArray())
        .containsExactly(new double[] {1.072, 1.297, 7.419, 7.426, 11.617, 11.617}, within(6e-4));
    assertThat(modes.stream().map(VehicleMode::label))
        .containsExactly(
            "body bounce",
            "body pitch",
            "bogie bounce",
            "bogie bounce",
            "bogie pitch",
            "bogie pitch");
    assertThat((COACH.sprungLoad(3) + 9.81 * 1813) / 2).isCloseTo(54_546, within(1.0));
  }

  /** On four springs at ±a and ±b: ω² = 4k/m, 4kb²/I and 4ka²/J, and ζ = cω/2k. */
  @Test
  void bogieAloneHasTheClosedFormModes() {
    double[] squares = {4.8e6 / 2615, 4.8e6 / 1722, 4.8e6 * 1.28 * 1.28 / 1476};
    for (int i = 0; i < 3; i++) {
      VehicleMode mode = BOGIE.modes().get(i);
      double omega = Math.sqrt(squares[i]);
      assertThat(mode.frequency()).isCloseTo(omega / (2 * Math.PI), withinPercentage(1e-8));
      assertThat(mode.dampingRatio()).isCloseTo(4e3 * omega / 2.4e6, withinPercentage(1e-8));
    }
  }

  @Test
  void trainCentresEachVehicleBetweenItsCouplers() {
    Vehicle wagon = new LoadedAxles(new double[] {3, -3}, 2e5);
    Train train = new Train(List.of(new Train.Unit(COACH, 25), new Train.Unit(wagon, 10)));
    assertThat(train.axlesAt())
        .containsExactly(new double[] {0, -2.56, -19, -21.56, -25.28, -31.28}, within(1e-12));
    assertThat(train.sprungLoad(3)).isEqualTo(COACH.sprungLoad(0));
    assertThat(train.sprungLoad(4)).isEqualTo(2e5);
    assertThat(train.count(SprungBody.Kind.BOGIE)).isEqualTo(2);
    assertThat(train.modes().get(0).label()).startsWith("vehicle 1 body ");
  }
}
