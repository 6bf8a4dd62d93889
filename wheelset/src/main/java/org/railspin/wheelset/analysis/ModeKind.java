package org.railspin.wheelset.analysis;

/** What a mode mainly does. Many modes mix these; the largest part names them. */
public enum ModeKind {
  /** A motion without strain. */
  RIGID,
  /** A twist about the axis. */
  TORSION,
  /** The axle stretches along its length. */
  AXIAL,
  /** The wheels flap along the axis, alike all round. */
  UMBRELLA,
  /** The body swells, alike all round. */
  BREATHING,
  /** The axle bends. */
  AXLE_BENDING,
  /** A wheel waves out of its plane. */
  WHEEL,
  /** A wheel waves in its plane. */
  WHEEL_IN_PLANE,
  /** The section of a shaft or tube goes out of round. */
  SECTION;

  /** Plain words for a mode of this kind with so many nodal diameters. */
  public String label(int harmonic) {
    String diameters = " with " + harmonic + " nodal diameter" + (harmonic == 1 ? "" : "s");
    return switch (this) {
      case RIGID -> "rigid body";
      case TORSION -> "torsion";
      case AXIAL -> "axial";
      case UMBRELLA -> "umbrella";
      case BREATHING -> "breathing";
      case AXLE_BENDING -> "axle bending";
      case WHEEL -> "wheel" + diameters;
      case WHEEL_IN_PLANE -> "wheel" + diameters + ", in its plane";
      case SECTION -> "section" + diameters;
    };
  }
}
