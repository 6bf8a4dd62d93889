/**
 * The equation of motion of a spinning body in real coordinates, in the two forms of J. Fayos,
 * doctoral thesis, Universitat Politècnica de València: with modes that stay fixed in space, and
 * with modes that turn with the body. Both measure motion from the centrifugal growth. Internal:
 * not a supported API.
 */
package org.railspin.wheelset.forms;
