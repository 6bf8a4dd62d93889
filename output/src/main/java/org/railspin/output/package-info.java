/** Writes results so that a failure never harms an earlier file. Internal: not a supported API. */
package org.railspin.output;
