/** What can be said of a case without running it. Internal: it serves {@code railspin check}. */
package org.railspin.scenarios.check;
