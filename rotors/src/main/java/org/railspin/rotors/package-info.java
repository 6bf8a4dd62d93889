/** Design checks for rings, spoked wheels and rotors on bearings. Internal: not a supported API. */
package org.railspin.rotors;
