/**
 * The meridian section of a body of revolution and its mesh. Points are {axial, radial}, in m.
 * Internal: not a supported API.
 */
package org.railspin.wheelset.section;
