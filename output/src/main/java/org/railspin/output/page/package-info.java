/**
 * What a report shows, as plain values, and its two forms: a {@link org.railspin.output.page.Page}
 * becomes one HTML file, and its line plots become figure files. Values are in the units of their
 * axes, not SI. Internal: not a supported API.
 */
package org.railspin.output.page;
