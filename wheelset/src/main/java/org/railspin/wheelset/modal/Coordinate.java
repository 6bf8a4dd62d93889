package org.railspin.wheelset.modal;

import java.util.ArrayList;
import java.util.List;

/**
 * One real modal coordinate of a {@link ModalBody}.
 *
 * @param block the index of its block
 * @param mode the index of its mode in that block
 * @param sine whether it is the mode's y rather than its x
 */
public record Coordinate(int block, int mode, boolean sine) {
  /** Every coordinate of a body, by block and mode, with x before y. */
  public static List<Coordinate> allOf(ModalBody body) {
    List<Coordinate> all = new ArrayList<>();
    for (int index = 0; index < body.blocks().size(); index++) {
      HarmonicBlock block = body.blocks().get(index);
      for (int mode = 0; mode < block.size(); mode++) {
        if (block.hasCosine(mode)) {
          all.add(new Coordinate(index, mode, false));
        }
        if (block.hasSine(mode)) {
          all.add(new Coordinate(index, mode, true));
        }
      }
    }
    return all;
  }

  /** This coordinate's weight in a displacement, in 1/√kg. */
  public double weightIn(Probe probe) {
    return (sine ? probe.sine() : probe.cosine())[block][mode];
  }
}
