package org.railspin.input;

/** Where a value was written: a line of a text, counted from 1, or 0 for the text as a whole. */
record Place(Source source, int line) {
  static final Place DEFAULT = new Place(Source.DEFAULTS, 0);

  boolean isUsers() {
    return source.origin() != Source.Origin.PRODUCT;
  }

  /** A message about the key at a path, which is empty for the whole case. */
  String says(String path, String message) {
    if (source.origin() == Source.Origin.COMMAND) {
      return path.isEmpty() || path.equals("file") ? message : "--set " + path + ": " + message;
    }
    return this + ": " + (path.isEmpty() ? "" : path + ": ") + message;
  }

  @Override
  public String toString() {
    return source.name() + (line > 0 && source.origin() == Source.Origin.CASE ? ":" + line : "");
  }
}
