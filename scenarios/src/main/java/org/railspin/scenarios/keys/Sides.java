package org.railspin.scenarios.keys;

import org.railspin.input.Key;
import org.railspin.scenarios.Side;

/** The value of a key {@code side}. */
enum Sides {
  LEFT,
  RIGHT,
  BOTH;

  static final Key<Sides> KEY = Key.choice("side", Sides.class, "Where it is").orElse("both");

  boolean includes(Side side) {
    return this == BOTH || name().equals(side.name());
  }
}
