package org.railspin.wheelset.analysis;

/** How a wave goes round the body, as seen from the ground. */
public enum Travel {
  /** Against the spin. */
  BACKWARD,
  /** With the spin. */
  FORWARD,
  /** Not at all: the mode has no nodal diameter. */
  STANDING
}
