/** The keys of the three kinds of rotor case, and their reading. Internal: not a supported API. */
package org.railspin.rotors.keys;
