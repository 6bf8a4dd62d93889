package org.railspin.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.railspin.track.TrackRig.RAIL;
import static org.railspin.track.TrackRig.REFERENCE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.railspin.dynamics.Substructure;

class RingTrackTest {

  /** Close, soft supports are a Winkler bed: w = F β/2k, with β⁴ = k/4EI. */
  @Test
  void slenderRailOnSoftSupportsSinksAsOnAWinklerBed() {
    Rail slender = new Rail(207e9, 81e12, 0.34, 71.7e-4, 2350e-8, 56, 0);
    Sleeper sleeper = new Sleeper(0.2, 2, 100, 1, true);
    Track track = new Track(slender, new Pad(4e6, 0), sleeper, new Ballast(4e6, 0), 0.7, List.of());
    double bed = 2e6 / 0.2;
    double beta = Math.pow(bed / (4 * slender.bendingStiffness()), 0.25);
    TrackRig rig = new TrackRig(track, new Resolution(128, 2, 2), 0.05).press(1e5, 1e5);
    assertThat(-rig.displacement(0)).isCloseTo(1e5 * beta / (2 * bed), withinPercentage(0.02));
  }

  @Property(tries = 8, seed = "1")
  void residualsMakeFewModesAsFlexibleAsMany(@ForAll @DoubleRange(min = -1, max = 1) double x) {
    double few = new TrackRig(REFERENCE, new Resolution(16, 4, 8), x).press(1, 0).displacement(0);
    double many =
        new TrackRig(REFERENCE, new Resolution(16, 64, 30), x).press(1, 0).displacement(0);
    assertThat(few).isCloseTo(many, withinPercentage(0.05));
  }

  @Property(tries = 30, seed = "1")
  void transformedSeatsEqualTheSumOverAllWaves(
      @ForAll @IntRange(min = 4, max = 40) int sleepers,
      @ForAll @IntRange(min = 2, max = 7) int wavesPerBay) {
    RailWaves waves =
        new RailWaves(RAIL, sleepers * 0.6, new Resolution(sleepers, wavesPerBay, 2).waves());
    Substructure[] rails = {waves.newRail(), waves.newRail()};
    RailSeats seats = new RailSeats(waves, rails, sleepers, 0);
    Random random = new Random(sleepers);
    for (double[] values :
        List.of(rails[0].displacement(), rails[1].displacement(), seats.force())) {
      Arrays.setAll(values, i -> random.nextGaussian());
    }
    seats.read(0);
    seats.push();
    for (int side = 0; side < 2; side++) {
      double[] modalForce = new double[waves.size()];
      for (int n = 0; n < sleepers; n++) {
        double sum = 0;
        for (int mode = 0; mode < waves.size(); mode++) {
          double phase = waves.wavenumber(mode) * n * 0.6;
          double shape =
              waves.amplitude[mode] * (mode % 2 == 0 ? Math.cos(phase) : Math.sin(phase));
          sum += shape * rails[side].displacement()[mode];
          modalForce[mode] += shape * seats.force()[2 * n + side];
        }
        assertThat(seats.displacement()[2 * n + side]).isCloseTo(sum, within(1e-10));
      }
      assertThat(rails[side].force()).containsExactly(modalForce, within(1e-10));
    }
  }

  /** The closed-form pinned-pinned frequency of this rail on 0.6 m bays is 1068 Hz. */
  @Test
  void waveOfTwoBaysHasThePinnedPinnedFrequency() {
    Rail rail = new Rail(210e9, 81e9, 0.4, 76.70e-4, 3038.3e-8, 60.2, 0);
    assertThat(Math.sqrt(rail.frequencySquared(Math.PI / 0.6)) / (2 * Math.PI))
        .isCloseTo(1068, within(1.0));
  }

  /** The free beam's roots βL are 4.730041, 7.853205 and 10.995608. */
  @Test
  void sleeperModesAreOrthonormalAndHaveTheFreeBeamFrequencies() {
    SleeperModes modes =
        new SleeperModes(new Sleeper(1, 1, 1, 1, false), new Ballast(7, 0), 12, false);
    double[] roots = {0, 0, 4.730041, 7.853205, 10.995608};
    for (int mode = 0; mode < roots.length; mode++) {
      assertThat(modes.stiffness(mode))
          .isCloseTo(7 + Math.pow(roots[mode], 4), withinPercentage(1e-4));
    }
    double[][] mass = new double[12][12];
    for (int i = 0; i < 2000; i++) {
      double[] shapes = modes.shapesAt((i + 0.5) / 2000 - 0.5);
      for (int pair = 0; pair < 144; pair++) {
        mass[pair / 12][pair % 12] += shapes[pair / 12] * shapes[pair % 12] / 2000;
      }
    }
    for (int pair = 0; pair < 144; pair++) {
      assertThat(mass[pair / 12][pair % 12]).isCloseTo(pair % 13 == 0 ? 1 : 0, within(1e-4));
    }
  }
}
