/** Finds where wheelset models differ, and why. Internal: not a supported API. */
package org.railspin.scenarios.findings;
