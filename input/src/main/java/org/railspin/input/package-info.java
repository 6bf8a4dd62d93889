/**
 * Case documents and quantities with units. Internal: not a supported API.
 *
 * <p>A caller declares its {@link org.railspin.input.Key keys} once. A {@link
 * org.railspin.input.CaseDocument} parses each file, preset and override into a layer of located
 * nodes, and lays them over one another, key by key, into {@link org.railspin.input.Section
 * sections} of SI values.
 */
package org.railspin.input;
