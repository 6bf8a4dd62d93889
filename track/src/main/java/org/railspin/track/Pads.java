package org.railspin.track;

import org.railspin.dynamics.Connection;
import org.railspin.dynamics.Port;

/**
 * All pads, each in series with the residual flexibility s of its rail and sleeper. The spring
 * solves F = law(γ − sF). The pad takes the share 1/(1 + ks) of any further compression, which
 * scales its stiffness k once and, to first order in frequency, its damping twice.
 */
final class Pads implements Connection {
  private static final int MOST_ITERATIONS = 60;

  private final Pad pad;
  private final Port rails;
  private final Port sleepers;
  private final Ring ring;
  private final boolean linear;
  private final double series;
  private final double restingCompression;

  // Of each seat, as last solved, with the residual in series.
  private final double[] springForce;
  private final double[] stiffness;
  private final double[] damping;

  private long revision = -1;

  Pads(Pad pad, Port rails, Port sleepers, Ring ring) {
    this.pad = pad;
    this.rails = rails;
    this.sleepers = sleepers;
    this.ring = ring;
    linear = pad.isLinear();
    series = rails.compliance(0) + sleepers.compliance(0);
    restingCompression = pad.compressionUnder(0);
    springForce = new double[ring.seats()];
    stiffness = new double[ring.seats()];
    damping = new double[ring.seats()];
  }

  @Override
  public void apply(double time) {
    follow(time);
    double[] onRails = rails.force();
    double[] onSleepers = sleepers.force();
    if (linear) {
      double[] rail = rails.displacement();
      double[] sleeper = sleepers.displacement();
      for (int seat = 0; seat < onRails.length; seat++) {
        springForce[seat] = stiffness[seat] * (sleeper[seat] - rail[seat]);
      }
    } else {
      for (int seat = 0; seat < onRails.length; seat++) {
        solve(seat);
      }
    }
    double[] railVelocity = rails.velocity();
    double[] sleeperVelocity = sleepers.velocity();
    for (int seat = 0; seat < onRails.length; seat++) {
      double rate = sleeperVelocity[seat] - railVelocity[seat];
      double force = springForce[seat] + damping[seat] * rate;
      onRails[seat] += force;
      onSleepers[seat] -= force;
    }
  }

  /** Gives every pad the place that it has at this time. */
  void follow(double time) {
    ring.follow(time);
    if (linear && revision != ring.revision()) {
      revision = ring.revision();
      for (int seat = 0; seat < stiffness.length; seat++) {
        linearise(seat, 0);
      }
    }
  }

  /** Solves one pad's spring at the seats' present displacements, and returns its force in N. */
  double solve(int seat) {
    double total = sleepers.displacement()[seat] - rails.displacement()[seat];
    if (linear) {
      return stiffness[seat] * total;
    }
    // Newton's method, kept within the bracket, for a measured curve may bend either way.
    double low = Math.min(0, total);
    double high = Math.max(0, total);
    double compression = 0;
    double force = 0;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double unbalanced = total - compression - series * force;
      double share = linearise(seat, compression);
      springForce[seat] = force + stiffness[seat] * unbalanced;
      if (Math.abs(unbalanced) <= 1e-6 * Math.abs(total) + 1e-15) {
        break;
      }
      low = unbalanced > 0 ? compression : low;
      high = unbalanced > 0 ? high : compression;
      compression += share * unbalanced;
      if (compression < low || compression > high || i % 8 == 7) {
        compression = (low + high) / 2;
      }
      force = factor(seat) * (pad.law().force(restingCompression + compression) - pad.preload());
    }
    return springForce[seat];
  }

  /** Sets a seat's stiffness and damping, and returns the pad's share of a further compression. */
  private double linearise(int seat, double compression) {
    double tangent = factor(seat) * pad.law().stiffness(restingCompression + compression);
    double share = 1 / (1 + tangent * series);
    stiffness[seat] = tangent * share;
    damping[seat] = factor(seat) * pad.damping() * share * share;
    return share;
  }

  private double factor(int seat) {
    return ring.merged * ring.padFactor[seat];
  }

  /** A solved seat's stiffness with the residual in series, in N/m. */
  double stiffness(int seat) {
    return stiffness[seat];
  }

  /** Its damping likewise, in N s/m. */
  double damping(int seat) {
    return damping[seat];
  }

  /** A solved seat's damper force at the seats' present velocities, in N. */
  double damperForce(int seat) {
    return damping[seat] * (sleepers.velocity()[seat] - rails.velocity()[seat]);
  }

  /** Adds to one seat's force, in N of compression. */
  void add(int seat, double force) {
    rails.force()[seat] += force;
    sleepers.force()[seat] -= force;
  }

  /** One seat's whole force, in N of compression, once the forces have been evaluated. */
  double force(int seat) {
    return rails.force()[seat];
  }

  /** The residual flexibility in series with each seat, in m/N. */
  double series() {
    return series;
  }
}
