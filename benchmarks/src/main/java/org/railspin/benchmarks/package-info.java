/** Measurements of speed and memory. Internal: not a supported API. */
package org.railspin.benchmarks;
