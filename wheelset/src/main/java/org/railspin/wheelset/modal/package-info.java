/**
 * A spinning body of revolution described by its modes at rest, wherever they came from. The
 * wheelset models and every analysis stand on this description alone. Internal: not a supported
 * API.
 *
 * <p>The body spins about the axial direction, and the angle θ grows with the spin. On a wheelset
 * the axial direction points left, θ = 0 is straight down and θ = 90° faces backwards.
 */
package org.railspin.wheelset.modal;
