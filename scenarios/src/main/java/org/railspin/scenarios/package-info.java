/**
 * The library's front door, and its supported API: load a {@link org.railspin.scenarios.Case}, run
 * it, and read or store the {@link org.railspin.scenarios.RunResult}.
 */
package org.railspin.scenarios;
