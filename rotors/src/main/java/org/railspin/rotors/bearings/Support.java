package org.railspin.rotors.bearings;

import java.util.OptionalDouble;

/** What holds the rotor at one place along its axis. */
public sealed interface Support permits Spring, MagneticBearing {
  /** From the mass centre, in m. */
  double at();

  /** In N/m; negative if it pushes the rotor away from the centre. */
  double stiffness();

  /** In N s/m. */
  double damping();

  /** The upward force on a centred rotor, in N. */
  double lift();

  /** The radial play, in m, if it is known. */
  OptionalDouble clearance();
}
