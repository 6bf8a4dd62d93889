/**
 * Turns a three-dimensional mesh and its modes into the description by harmonics that the rest of
 * the product uses. It knows no files. Internal: not a supported API.
 *
 * <p>The spin matrices are the element integrals of J. Fayos's doctoral thesis (Universitat
 * Politècnica de València), chapter 6. A field holds x, y and z for one node after another.
 */
package org.railspin.wheelset.imported;
