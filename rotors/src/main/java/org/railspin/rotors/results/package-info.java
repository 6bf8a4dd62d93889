/**
 * Each rotor check as users get it: sentences, warnings, tables, JSON, a result file and its page.
 * Internal: not a supported API.
 */
package org.railspin.rotors.results;
