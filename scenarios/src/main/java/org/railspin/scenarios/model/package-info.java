/**
 * A case as typed SI records, and the coupled system that they make. Knows no file. Internal: not a
 * supported API.
 */
package org.railspin.scenarios.model;
