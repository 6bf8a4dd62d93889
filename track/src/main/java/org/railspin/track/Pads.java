package org.railspin.track;

import org.railspin.dynamics.Connection;
import org.railspin.dynamics.Port;

/**
 * All pads, each in series with the residual flexibility s of its rail and sleeper. The spring
 * solves F = law(γ − sF). The pad takes the share 1/(1 + ks) of any further compression, which
 * scales its stiffness k once and, to first order in frequency, its damping twice.
 */
final class Pads implements Connection {
  private static final int MOST_ITERATIONS = 30;

  private final Port rails;
  private final Port sleepers;
  private final Ring ring;
  private final PadLaw law;
  private final boolean linear;
  private final double damping;
  private final double series;

  /** Of the pad that was last solved: its elastic force, in N. */
  private double springForce;

  /** Of the same: its stiffness with the residual in series, in N/m. */
  private double springStiffness;

  private double share;

  Pads(Pad pad, Port rails, Port sleepers, Ring ring) {
    this.rails = rails;
    this.sleepers = sleepers;
    this.ring = ring;
    law = pad.law();
    linear = pad.isLinear();
    damping = pad.damping();
    series = rails.compliance(0) + sleepers.compliance(0);
  }

  @Override
  public void apply(double time) {
    ring.follow(time);
    double[] railVelocity = rails.velocity();
    double[] sleeperVelocity = sleepers.velocity();
    double[] onRails = rails.force();
    double[] onSleepers = sleepers.force();
    for (int seat = 0; seat < onRails.length; seat++) {
      solve(seat);
      double rate = sleeperVelocity[seat] - railVelocity[seat];
      double force = springForce + ring.padFactor[seat] * damping * share * share * rate;
      onRails[seat] += force;
      onSleepers[seat] -= force;
    }
  }

  /** Solves one pad's spring at the seats' present displacements. */
  void solve(int seat) {
    double factor = ring.padFactor[seat];
    double total = sleepers.displacement()[seat] - rails.displacement()[seat];
    double compression = 0;
    double force = 0;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double stiffness = factor * law.stiffness(compression);
      share = 1 / (1 + stiffness * series);
      double change = share * (total - compression - series * force);
      springForce = force + stiffness * change;
      springStiffness = stiffness * share;
      if (linear || Math.abs(change) <= 1e-7 * Math.abs(total)) {
        return;
      }
      compression += change;
      force = factor * law.force(compression);
    }
  }

  double springForce() {
    return springForce;
  }

  double springStiffness() {
    return springStiffness;
  }

  /** Adds to one pad's force, in N of compression. */
  void add(int seat, double force) {
    rails.force()[seat] += force;
    sleepers.force()[seat] -= force;
  }

  /** One pad's whole force, in N of compression, once the forces have been evaluated. */
  double force(int seat) {
    return rails.force()[seat];
  }
}
