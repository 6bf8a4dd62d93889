package org.railspin.input.mesh;

import java.util.Optional;

/**
 * An .frd line with a node's number and three values. Its fields have fixed widths and may touch.
 * Some builds for Windows write exponents of three digits, which widens a negative value.
 */
record NodeRecord(int label, double[] values) {
  private static final int KEY = 3;
  private static final int LABEL = 10;

  /** The record, or nothing if the line is not one. */
  static Optional<NodeRecord> parse(String line) {
    try {
      int at = KEY + LABEL;
      int label = Integer.parseInt(line.substring(KEY, at).strip());
      double[] values = new double[3];
      for (int k = 0; k < 3; k++) {
        int end = endOfNumber(line, at);
        values[k] = Double.parseDouble(line.substring(at, end));
        at = end;
      }
      return line.startsWith(" -1") && Float.isFinite((float) (values[0] + values[1] + values[2]))
          ? Optional.of(new NodeRecord(label, values))
          : Optional.empty();
    } catch (NumberFormatException | IndexOutOfBoundsException malformed) {
      return Optional.empty();
    }
  }

  private static int endOfNumber(String line, int start) {
    int end = start;
    while (line.charAt(end) != 'E' && line.charAt(end) != 'e') {
      end++;
    }
    end += "E+00".length();
    boolean third = end < line.length() && Character.isDigit(line.charAt(end));
    return third && !line.startsWith(".", end + 1) ? end + 1 : end;
  }
}
