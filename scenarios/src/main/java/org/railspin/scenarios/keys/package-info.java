/**
 * The keys of a case file, each section beside the code that turns it into records. Internal: not a
 * supported API.
 */
package org.railspin.scenarios.keys;
