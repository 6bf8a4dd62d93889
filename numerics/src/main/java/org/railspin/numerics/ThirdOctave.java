package org.railspin.numerics;

import static org.railspin.numerics.Arguments.requirePositive;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A base-ten third-octave band (IEC 61260), of frequency in Hz or of wavelength in m.
 *
 * @param number the centre is 10^(number/10), so that band 30 is at 1 kHz
 */
public record ThirdOctave(int number) {
  private static final int[] PREFERRED = {100, 125, 160, 200, 250, 315, 400, 500, 630, 800};

  /** The band that holds a value, such as a nominal centre. */
  public static ThirdOctave containing(double value) {
    requirePositive(value, "a band's frequency or wavelength");
    return new ThirdOctave((int) Math.round(10 * Math.log10(value)));
  }

  /** The bands from the one that holds the first value to the one that holds the second. */
  public static List<ThirdOctave> between(double lowest, double highest) {
    return IntStream.rangeClosed(containing(lowest).number, containing(highest).number)
        .mapToObj(ThirdOctave::new)
        .toList();
  }

  /** The exact centre. */
  public double centre() {
    return Math.pow(10, number / 10.0);
  }

  /** The centre by which the band is known, such as 315 or 0.0125. */
  public double nominal() {
    int decade = Math.floorDiv(number, 10);
    return BigDecimal.valueOf(PREFERRED[Math.floorMod(number, 10)], 2 - decade).doubleValue();
  }

  public double lower() {
    return Math.pow(10, (number - 0.5) / 10);
  }

  public double upper() {
    return Math.pow(10, (number + 0.5) / 10);
  }
}
