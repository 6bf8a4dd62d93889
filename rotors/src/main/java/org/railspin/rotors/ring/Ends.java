package org.railspin.rotors.ring;

/**
 * The axial condition at one section.
 *
 * @param free whether the axial strain is that which leaves a long rotor no axial force, or zero
 * @param coupling φ, the share of the axial constraint that acts: 0 at a free face, 1 far from it
 */
record Ends(boolean free, double coupling) {}
