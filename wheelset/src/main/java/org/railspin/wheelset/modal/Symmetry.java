package org.railspin.wheelset.modal;

/** How a mode behaves in a mirror at the middle of the body. */
public enum Symmetry {
  /** The halves are mirror images: they move alike across the axis and oppositely along it. */
  SYMMETRIC,
  /** The halves move oppositely across the axis and alike along it. */
  ANTISYMMETRIC,
  /** Neither is known, as when the body was not given as a mirrored half. */
  NONE;

  /** The factor between U, V or W (part 0, 1 or 2) at a point and at its mirror image. */
  public int signInMirror(int part) {
    return (part == 2) == (this == SYMMETRIC) ? -1 : 1;
  }
}
