package org.railspin.scenarios;

import java.util.Locale;
import org.railspin.wheelset.modal.Direction;

/** Where and which way a force acts, or a response is read. */
public record PlaceAndDirection(BodyPlace place, Direction direction) {
  /** Plain words, such as "left contact, along track". */
  public String label() {
    return place.label() + ", " + direction.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
