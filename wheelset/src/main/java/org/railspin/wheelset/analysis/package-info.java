/**
 * What can be learnt from a {@link org.railspin.wheelset.modal.ModalBody} without a track: its
 * modes, whirl, critical speeds, growth, receptances and free orbits. None needs a new
 * finite-element solution. Spin is in rad/s and never negative; frequencies are in Hz. The values
 * that results hand out (modes, whirl, Campbell diagrams and critical speeds) are supported. The
 * rest is internal: not a supported API.
 */
package org.railspin.wheelset.analysis;
