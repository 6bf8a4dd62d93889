package org.railspin.input.table;

import java.util.Arrays;

/**
 * A measured height along a wheel or a rail: at least two points, as saved, with no correction.
 *
 * @param positions strictly rising, evenly spaced or not; in m, or in rad if angular
 * @param heights in m
 * @param falling whether the file ran the other way, and was reversed
 * @param reading how the table was read: its format, first line, columns and units
 */
public record Profile(
    double[] positions, double[] heights, boolean angular, boolean falling, String reading) {

  /** From the first position to the last, in their unit. */
  public double span() {
    return positions[positions.length - 1] - positions[0];
  }

  /** The positions in m, on a wheel of this radius in m if they are angles. */
  public double[] distances(double radius) {
    return angular ? Arrays.stream(positions).map(angle -> angle * radius).toArray() : positions;
  }
}
