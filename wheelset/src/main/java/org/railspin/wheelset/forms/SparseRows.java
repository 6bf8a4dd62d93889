package org.railspin.wheelset.forms;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A square matrix without its zeros, of which the spin matrices have many. */
final class SparseRows {
  private final int[][] columns;
  private final double[][] values;

  SparseRows(double[][] dense) {
    columns = new int[dense.length][];
    values = new double[dense.length][];
    for (int row = 0; row < dense.length; row++) {
      double[] entries = dense[row];
      columns[row] = IntStream.range(0, entries.length).filter(k -> entries[k] != 0).toArray();
      values[row] = Arrays.stream(columns[row]).mapToDouble(k -> entries[k]).toArray();
    }
  }

  /** One row times a vector. */
  double times(int row, double[] vector) {
    double sum = 0;
    for (int k = 0; k < columns[row].length; k++) {
      sum += values[row][k] * vector[columns[row][k]];
    }
    return sum;
  }
}
