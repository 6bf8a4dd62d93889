package org.railspin.dynamics;

import static org.railspin.numerics.Arguments.requireFinite;

/**
 * The same constant force on every point of a port, such as a weight.
 *
 * @param force along each point's direction, in N
 */
public record ConstantLoad(Port port, double force) implements Connection {
  public ConstantLoad {
    requireFinite(force, "load");
  }

  @Override
  public void apply(double time) {
    double[] forces = port.force();
    for (int point = 0; point < forces.length; point++) {
      forces[point] += force;
    }
  }
}
