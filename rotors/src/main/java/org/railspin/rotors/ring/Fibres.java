package org.railspin.rotors.ring;

/** The direction of a layer's fibres. */
public enum Fibres {
  HOOP,
  AXIAL
}
