package org.railspin.track;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/** The dynamic stiffness that a pad, its sleeper and the ballast offer a rail, when unloaded. */
final class SeatStiffness {
  private static final int MODES = 60;

  private final Track track;
  private final LossFactors losses;
  private final double padStiffness;
  private final double[] shapes;
  private final double[] stiffness;

  SeatStiffness(Track track, LossFactors losses) {
    this.track = track;
    this.losses = losses;
    padStiffness = track.pad().stiffnessUnder(0);
    SleeperModes modes = new SleeperModes(track.sleeper(), track.ballast(), MODES, false);
    shapes = modes.shapesAt(track.railAt());
    stiffness = new double[shapes.length];
    Arrays.setAll(stiffness, modes::stiffness);
  }

  /** In N/m at ω in rad/s, with the rails in phase (parity 0) or against each other (1). */
  Complex at(double omega, int parity) {
    double bedLoss =
        omega * track.ballast().damping() / track.sleeper().mass()
            + losses.ballast() * stiffness[0];
    double padLoss = omega * track.pad().damping() + losses.pad() * padStiffness;
    Complex receptance = new Complex(padStiffness, padLoss).reciprocal();
    for (int mode = parity; mode < shapes.length; mode += 2) {
      Complex dynamic = new Complex(stiffness[mode] - omega * omega, bedLoss);
      receptance = receptance.add(dynamic.reciprocal().multiply(2 * shapes[mode] * shapes[mode]));
    }
    return receptance.reciprocal();
  }
}
