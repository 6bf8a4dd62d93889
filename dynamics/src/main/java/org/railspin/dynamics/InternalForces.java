package org.railspin.dynamics;

/** Forces among the modes of one substructure, such as those of spin. */
@FunctionalInterface
public interface InternalForces {
  /** Adds the modal forces that this modal motion causes. Must not allocate. */
  void add(double[] displacement, double[] velocity, double[] force);
}
