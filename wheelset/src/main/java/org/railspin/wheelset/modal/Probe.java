package org.railspin.wheelset.modal;

import java.util.Arrays;

/**
 * One displacement that is fixed in space, as a weighted sum of the modal coordinates. The same
 * weights turn a force there into modal forces. The arrays are shared, not copied: never change
 * them.
 *
 * @param cosine for each block and mode, the weight of x, in 1/√kg
 * @param sine the same for y
 */
public record Probe(double[][] cosine, double[][] sine) {
  /** This displacement scaled; −1 reverses its direction. */
  public Probe times(double factor) {
    return new Probe(scaled(cosine, factor), scaled(sine, factor));
  }

  private static double[][] scaled(double[][] table, double factor) {
    return Arrays.stream(table)
        .map(row -> Arrays.stream(row).map(value -> factor * value).toArray())
        .toArray(double[][]::new);
  }
}
