package org.railspin.track;

import java.util.Arrays;
import org.railspin.dynamics.Port;
import org.railspin.dynamics.Substructure;

/**
 * Every sleeper under both rails, numbered like {@link RailSeats}. The seats mirror each other, so
 * the symmetric and antisymmetric modes are summed once for the two.
 */
final class SleeperSeats extends Port {
  private final Substructure sleepers;
  private final double[] leftShape;
  private final double compliance;

  SleeperSeats(SleeperModes modes, Substructure sleepers, double railAt) {
    super(2 * sleepers.size() / modes.count);
    this.sleepers = sleepers;
    leftShape = modes.shapesAt(railAt);
    compliance = modes.residual(railAt);
  }

  @Override
  protected void read(double time) {
    synthesise(sleepers.displacement(), displacement);
    synthesise(sleepers.velocity(), velocity);
  }

  private void synthesise(double[] modes, double[] seats) {
    Arrays.fill(seats, 0);
    int count = leftShape.length;
    for (int mode = 0; mode < count; mode++) {
      double shape = leftShape[mode];
      for (int seat = mode % 2, i = mode; seat < seats.length; seat += 2, i += count) {
        seats[seat] += shape * modes[i];
      }
    }
    for (int seat = 0; seat < seats.length; seat += 2) {
      double symmetric = seats[seat];
      seats[seat] = symmetric + seats[seat + 1];
      seats[seat + 1] = symmetric - seats[seat + 1];
    }
  }

  @Override
  protected void push() {
    double[] modes = sleepers.force();
    int count = leftShape.length;
    for (int mode = 0; mode < count; mode++) {
      double left = leftShape[mode];
      double right = mode % 2 == 0 ? left : -left;
      for (int seat = 0, i = mode; seat < force.length; seat += 2, i += count) {
        modes[i] += left * force[seat] + right * force[seat + 1];
      }
    }
  }

  @Override
  public double compliance(int point) {
    return compliance;
  }
}
