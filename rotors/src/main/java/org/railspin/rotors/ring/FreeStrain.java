package org.railspin.rotors.ring;

/** The strain that heat or water would cause if nothing held the material. */
record FreeStrain(double hoop, double radial, double axial) {
  static final FreeStrain NONE = new FreeStrain(0, 0, 0);
}
