/** The page of each kind of stored result. Internal: not a supported API. */
package org.railspin.output.report;
