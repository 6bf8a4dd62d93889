package org.railspin.track;

/** The elastic force of a rail pad. It rises with compression and is zero without any. */
public interface PadLaw {
  /** The force in N at a compression in m. */
  double force(double compression);

  /** The slope of the force, in N/m. */
  double stiffness(double compression);
}
