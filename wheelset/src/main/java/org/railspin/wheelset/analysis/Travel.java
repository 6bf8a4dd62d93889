package org.railspin.wheelset.analysis;

/** How a wave goes round the body, as seen from the ground. */
public enum Travel {
  /** Against the spin. */
  BACKWARD(-1),
  /** With the spin. */
  FORWARD(1),
  /** Not at all: the mode has no nodal diameter. */
  STANDING(0);

  private final int sense;

  Travel(int sense) {
    this.sense = sense;
  }

  /** 1 with the spin, −1 against it, or 0. */
  public int sense() {
    return sense;
  }
}
