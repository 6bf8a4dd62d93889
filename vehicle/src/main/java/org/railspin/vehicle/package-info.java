/**
 * Whatever the wheelsets carry. It meets them at their axle boxes and knows nothing of how they are
 * modelled. Internal: not a supported API.
 */
package org.railspin.vehicle;
