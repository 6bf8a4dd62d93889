package org.railspin.wheelset.analysis;

/** An analysis whose answer would have no bound, or be too large. The message gives the cure. */
public final class UnboundedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnboundedException(String message) {
    super(message);
  }
}
