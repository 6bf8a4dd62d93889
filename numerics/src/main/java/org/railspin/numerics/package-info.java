/** The little that several modules share and no library gives. Internal: not a supported API. */
package org.railspin.numerics;
