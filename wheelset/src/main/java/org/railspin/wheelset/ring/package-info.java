/**
 * Finite ring elements: the modes, spin matrices and static compliance of a body of revolution, one
 * harmonic at a time. A field holds U, V and W (radial, tangential and axial) for one node after
 * another. Internal: not a supported API.
 */
package org.railspin.wheelset.ring;
