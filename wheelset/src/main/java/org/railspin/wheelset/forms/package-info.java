/**
 * The equation of motion of a spinning body in real coordinates, in the two forms of J. Fayos,
 * doctoral thesis, Universitat Politècnica de València: with modes that stay fixed in space, and
 * with modes that turn with the body. Both measure motion from the centrifugal growth. The matrices
 * come from the result of a modal analysis.
 */
package org.railspin.wheelset.forms;
