package org.railspin.rotors.ring;

/** What is assumed along the axis. */
public enum AxialModel {
  /** A thin disc, or the end face of a long rotor. */
  PLANE_STRESS,
  /** Both ends held. */
  PLANE_STRAIN,
  /** A long rotor with free ends: one axial strain in all layers, and no axial force. */
  CONSTANT_STRAIN;

  Ends ends() {
    return new Ends(this == CONSTANT_STRAIN, this == PLANE_STRESS ? 0 : 1);
  }
}
