package org.railspin.wheelset.modal;

/** The direction of a force or a displacement. */
public enum Direction {
  /** Upwards: away from θ = 0. */
  VERTICAL,
  /** The way that the body would roll: away from θ = 90°. */
  ALONG_TRACK,
  /** Along the axis, to the left. */
  AXIAL,
  /** Away from the axis. */
  RADIAL,
  /** Round the axis, with the spin. */
  TANGENTIAL;

  /** Its radial, tangential and axial parts at the angle θ. */
  double[] at(double angle) {
    return switch (this) {
      case VERTICAL -> new double[] {-Math.cos(angle), Math.sin(angle), 0};
      case ALONG_TRACK -> new double[] {-Math.sin(angle), -Math.cos(angle), 0};
      case AXIAL -> new double[] {0, 0, 1};
      case RADIAL -> new double[] {1, 0, 0};
      case TANGENTIAL -> new double[] {0, 1, 0};
    };
  }
}
