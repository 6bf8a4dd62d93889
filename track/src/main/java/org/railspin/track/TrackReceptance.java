package org.railspin.track;

import static org.railspin.numerics.Arguments.requirePositive;

import java.util.function.Function;
import org.hipparchus.complex.Complex;

/**
 * The steady response of an endless, uniform track to a force F exp(iΩt) on one rail. The supports
 * are linear at their unloaded stiffness, and changes along the line are left out.
 *
 * <p>With S the sum of a {@link BlochFamily} and Z the {@link SeatStiffness}, a force at a moves
 * the rail at x by the mean over κ of S(x − a) − Z S(x) S(−a)/(1 + Z S(0)). That is a ring, which
 * is doubled until the answer stays.
 */
public final class TrackReceptance {
  private static final int FEWEST_SLEEPERS = 32;
  private static final int MOST_SLEEPERS = 1 << 15;
  private static final double TOLERANCE = 1e-3;

  /** A receptance in m/N that is lost in the truncation of the waves: 100 dB below a direct one. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The frequencies that sample a band. */
  private static final int PER_BAND = 12;

  private final Track track;
  private final LossFactors losses;
  private final SeatStiffness seat;
  private final double spacing;

  /** Its rail, pads and ballast damp by both their viscous terms and the loss factors. */
  public TrackReceptance(Track track, LossFactors losses) {
    this.track = track;
    this.losses = losses;
    seat = new SeatStiffness(track, losses);
    spacing = track.sleeper().spacing();
  }

  /**
   * Upward displacement over upward force, in m/N.
   *
   * @param forceAt along the track from a sleeper, in m
   * @param responseAt from the same sleeper, in m
   * @param sameRail whether the response is that of the forced rail or of the other one
   */
  public Complex at(double hertz, double forceAt, double responseAt, boolean sameRail) {
    requirePositive(hertz, "frequency");
    double omega = 2 * Math.PI * hertz;
    Complex inPhase = seat.at(omega, 0);
    Complex opposed = seat.at(omega, 1);
    return meanOverFamilies(
        omega,
        Math.abs(responseAt - forceAt),
        NEGLIGIBLE,
        family -> {
          Complex atSeat = family.sum(0);
          Complex first = held(inPhase, atSeat);
          Complex second = held(opposed, atSeat);
          Complex through = family.sum(responseAt).multiply(family.sum(-forceAt)).multiply(-0.5);
          return sameRail
              ? through.multiply(first.add(second)).add(family.sum(responseAt - forceAt))
              : through.multiply(first.subtract(second));
        });
  }

  /**
   * The vertical decay rate in a band, in dB/m, as EN 15461 defines it: 4.343 |A(0)|²/∫|A(x)|² dx,
   * with A the mobility at x from a force at mid-span. Here the integral has no end and no grid.
   */
  public double decayRate(double lowestHertz, double highestHertz) {
    double direct = 0;
    double along = 0;
    for (int i = 0; i < PER_BAND; i++) {
      double hertz = lowestHertz + (i + 0.5) / PER_BAND * (highestHertz - lowestHertz);
      direct += Math.pow(hertz * at(hertz, spacing / 2, spacing / 2, true).norm(), 2);
      along += hertz * hertz * squaredResponseAlong(2 * Math.PI * hertz) / 2;
    }
    return 10 / Math.log(10) * direct / along;
  }

  /** ∫|w|² dx over the whole forced rail, by Parseval's theorem. */
  private double squaredResponseAlong(double omega) {
    Complex inPhase = seat.at(omega, 0);
    Complex opposed = seat.at(omega, 1);
    return meanOverFamilies(
            omega,
            0,
            0,
            family -> {
              Complex atSeat = family.sum(0);
              Complex reaction =
                  held(inPhase, atSeat)
                      .add(held(opposed, atSeat))
                      .multiply(family.sum(-spacing / 2))
                      .divide(2);
              double sum = 0;
              for (int n = 0; n < family.size(); n++) {
                Complex load =
                    BlochFamily.turned(-family.wavenumber(n) * spacing / 2).subtract(reaction);
                sum += family.squaredReceptance(n) * Math.pow(load.norm(), 2);
              }
              return new Complex(sum / spacing);
            })
        .getReal();
  }

  private static Complex held(Complex stiffness, Complex atSeat) {
    return stiffness.divide(stiffness.multiply(atSeat).add(1));
  }

  private Complex meanOverFamilies(
      double omega, double distance, double negligible, Function<BlochFamily, Complex> term) {
    BlochFamily family = new BlochFamily(track.rail(), losses.rail(), spacing, omega);
    int count = Math.max(FEWEST_SLEEPERS, Integer.highestOneBit((int) (8 * distance / spacing)));
    Complex mean = meanOverRing(family, count, 0, term);
    for (; count < MOST_SLEEPERS; count *= 2) {
      Complex between = meanOverRing(family, count, 0.5, term);
      boolean settled = between.subtract(mean).norm() <= TOLERANCE * mean.norm() + negligible;
      mean = mean.add(between).divide(2);
      if (settled) {
        break;
      }
    }
    return mean;
  }

  private Complex meanOverRing(
      BlochFamily family, int count, double offset, Function<BlochFamily, Complex> term) {
    Complex sum = Complex.ZERO;
    for (int j = 0; j < count; j++) {
      family.select(2 * Math.PI / spacing * ((j + offset) / count - 0.5));
      sum = sum.add(term.apply(family));
    }
    return sum.divide(count);
  }
}
