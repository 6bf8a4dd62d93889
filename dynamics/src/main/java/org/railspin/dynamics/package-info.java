/**
 * Modal substructures coupled by forces, and their integration in time. Knows no railway. Internal:
 * not a supported API.
 *
 * <p>A {@link org.railspin.dynamics.Substructure} is a bank of damped modes. A {@link
 * org.railspin.dynamics.Port} is a set of physical points on it. A {@link
 * org.railspin.dynamics.Connection} reads ports and puts forces on them. A {@link
 * org.railspin.dynamics.CoupledSystem} holds them all, and its one force evaluation serves every
 * {@link org.railspin.dynamics.Solver}.
 */
package org.railspin.dynamics;
