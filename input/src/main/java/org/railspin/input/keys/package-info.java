/** What the modules that declare case keys share. Internal: not a supported API. */
package org.railspin.input.keys;
