package org.railspin.track;

import static org.railspin.numerics.Arguments.require;

/**
 * A run of sleepers, on one side of the track or both. Sleeper n lies at n times the spacing.
 *
 * @param last included
 */
public record Seats(long first, long last, boolean left, boolean right) {
  public Seats {
    require(first <= last, "a run needs a sleeper");
    require(left || right, "a run needs a side");
  }

  boolean contains(long sleeper, int side) {
    return sleeper >= first && sleeper <= last && (side == 0 ? left : right);
  }

  boolean isSymmetric() {
    return left && right;
  }
}
