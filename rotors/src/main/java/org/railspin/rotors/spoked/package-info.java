/**
 * Stresses in the rim and spokes of a wheel under spin and the fit of its hub, by least work on
 * thin beams. Internal: not a supported API.
 */
package org.railspin.rotors.spoked;
