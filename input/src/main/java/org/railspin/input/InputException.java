package org.railspin.input;

import java.util.List;

/** Bad input. The message has one line for each fault: the place, what is wrong and the cure. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_LISTED = 40;
  private static final int LONGEST_QUOTE = 60;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  public InputException(List<String> faults) {
    super(
        String.join("\n", faults.subList(0, Math.min(faults.size(), MOST_LISTED)))
            + (faults.size() > MOST_LISTED
                ? "\nand " + (faults.size() - MOST_LISTED) + " more faults"
                : ""));
  }

  /** A user's text, fit for a message: in quotes, short, and free of control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }
}
