package org.railspin.wheelset.ring;

import java.util.List;

/**
 * A family's static response, with inertia relief: a load is first balanced by the inertia of the
 * rigid-body motions, so that the springs that anchor those motions carry nothing.
 */
final class Flexibility {
  final Family family;
  final Basis rigid;
  private final BlockFactor factor;

  Flexibility(Family family) {
    this.family = family;
    List<Family.RigidMotion> motions = family.rigidMotions();
    rigid = new Basis(family.matrices);
    motions.forEach(motion -> rigid.add(rigid.removeFrom(motion.field())));
    factor = family.factor(0, motions.stream().mapToInt(Family.RigidMotion::anchor).toArray());
  }

  /** The elastic displacement under nodal forces. */
  double[] deflection(double[] load) {
    double[] balanced = family.constrain(rigid.balance(family.constrain(load.clone())));
    return rigid.removeFrom(family.constrain(factor.solve(balanced)));
  }
}
