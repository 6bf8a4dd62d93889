/**
 * A rigid, spinning rotor on springs, dampers and magnetic bearings that act alike in every radial
 * direction. Internal: not a supported API.
 */
package org.railspin.rotors.bearings;
