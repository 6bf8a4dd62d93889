package org.railspin.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railspin.input.InputException;
import org.railspin.input.Unit;

/**
 * What stands above a column.
 *
 * @param index counted from 0
 * @param text as written, or empty
 * @param unit as written, or empty if the header surely states none
 */
record Heading(int index, String text, String unit) {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{（]([^()\\[\\]{}（）]*)[)\\]}）]");

  /** A factor beside the unit may mean either to multiply or to divide, so the case has to say. */
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i).*(?:(?:[ _(\\[)\\]]x|[×*]) ?(?:1[0e]|0[.,])|10\\^|/ ?10|(?:0|ten|hundred|thousand)th).*");

  private static final int LONGEST = 200;

  /** Finds the unit in {@code axial (mm)}, {@code [mm]}, {@code dr_mm_y6} or {@code s in mm}. */
  static Heading of(int index, String text) {
    if (text.length() > LONGEST || SCALE.matcher(text).matches()) {
      return new Heading(index, text, "");
    }
    // The micro sign of a file that was once opened in the wrong encoding.
    String mended = text.replaceAll("Âµ|Î¼|¦Ì", "µ").replaceFirst("dB re[^)\\]]*", "dB");
    List<String> units = new ArrayList<>();
    Matcher brackets = BRACKETS.matcher(mended);
    while (brackets.find()) {
      String inside = brackets.group(1).strip().replaceFirst("^in ", "");
      if (isUnit(inside)) {
        units.add(inside);
      }
    }
    if (units.isEmpty()) {
      String[] words = brackets.replaceAll("").strip().split("[\\h_/,]+", -1);
      for (int i = 1; i < words.length; i++) {
        // "in" and "min" are mostly words, and a number before a unit scales it.
        if (isUnit(words[i])
            && !words[i].matches("(?i)in|min|[^m]")
            && !words[i - 1].matches("[\\d.]+|per")) {
          units.add(words[i]);
        }
      }
    }
    return new Heading(index, text, units.size() == 1 ? units.get(0) : "");
  }

  static boolean isUnit(String text) {
    return !text.isBlank()
        && !text.equals("1")
        && !text.equals("-")
        && Unit.parse(text).isPresent();
  }

  /** The text without its brackets. */
  String name() {
    return BRACKETS.matcher(text).replaceAll("").strip();
  }

  /** Whether a user means this column by the name, with or without its unit. */
  boolean isCalled(String name) {
    return !text.isEmpty()
        && (text.equalsIgnoreCase(name)
            || name().equalsIgnoreCase(name)
            || text.equalsIgnoreCase(name + "_" + unit)
            || text.equalsIgnoreCase(name + " " + unit));
  }

  List<String> words() {
    return List.of(name().toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1));
  }

  @Override
  public String toString() {
    return "column " + (index + 1) + (text.isEmpty() ? "" : " " + InputException.quote(text));
  }
}
