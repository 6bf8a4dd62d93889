/**
 * Reads finite-element files: Abaqus-style decks and CalculiX results. Internal: not a supported
 * API.
 */
package org.railspin.input.mesh;
