package org.railspin.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** With so many decimals, and no sign on a zero. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value)
        .replaceFirst("^-(?=[0.]+$)", "");
  }

  /** To so many digits, without trailing zeros; below 0.0001 and from 1e9 on with an exponent. */
  public static String digits(double value, int digits) {
    if (value != 0 && !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
          .replaceFirst("e\\+?(-?)0?", "e$1");
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
