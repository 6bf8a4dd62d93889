package org.railspin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class StaticEquilibriumTest {
  /** Springs in series: u = F/k + (F/K)^(2/3) + gap. A third mode is free and unloaded. */
  @Property(tries = 50, seed = "1")
  void freeMassClosesAGapAndRestsOnAHertzSpring(
      @ForAll @DoubleRange(min = 2, max = 6) double logLoad,
      @ForAll @DoubleRange(min = 5, max = 10) double logStiffness,
      @ForAll @DoubleRange(max = 10) double gapInMillimetres) {
    double load = Math.pow(10, logLoad);
    double stiffness = Math.pow(10, logStiffness);
    double gap = gapInMillimetres / 1000;
    CoupledSystem.Builder system = new CoupledSystem.Builder();
    Substructure body =
        system.addSubstructure(
            new Substructure(new double[] {0, stiffness / 100, 0}, new double[3]));
    Port port = system.addPort(new ShapePort(body, new double[][] {{0.03, 0, 0}, {0, 0.1, 0}}));
    system.addConnection(
        time -> {
          double approach = port.displacement()[1] - port.displacement()[0] - gap;
          double force = 1e11 * Math.pow(Math.max(0, approach), 1.5);
          port.force()[0] += force - load;
          port.force()[1] -= force;
        });
    StaticEquilibrium.settle(system.build(), 0);
    assertThat(-port.displacement()[0])
        .isCloseTo(load / stiffness + Math.pow(load / 1e11, 2.0 / 3) + gap, withinPercentage(1e-4));
    assertThat(body.displacement()[2]).isZero();
  }

  @Test
  void loadThatNothingHoldsIsReported() {
    SolversTest.Mass mass = new SolversTest.Mass(0, 0);
    mass.system.addConnection(new ConstantLoad(mass.port, 1));
    assertThatThrownBy(() -> StaticEquilibrium.settle(mass.system.build(), 0))
        .hasMessageContaining("no static equilibrium");
  }
}
