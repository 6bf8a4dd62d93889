package org.railspin.rotors.spoked;

import static org.railspin.numerics.Arguments.requireFinite;
import static org.railspin.numerics.Arguments.requireNonNegative;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.Optional;
import org.railspin.rotors.Solid;

/**
 * The hub, in which the spokes are clamped.
 *
 * @param growth of its radius, in m, beside that from the fit and the spin
 * @param compliance radial, under the pull of each spoke, in m/N
 * @param spinGrowth whether it grows with the spin, as a solid disc in plane stress
 */
public record WheelHub(
    Optional<ShaftFit> fit, double growth, double compliance, boolean spinGrowth) {

  /**
   * A fit on a solid shaft of the wheel's material, in plane stress.
   *
   * @param boreRadius in m
   * @param interference on the diameter, in m
   */
  public record ShaftFit(double boreRadius, double interference) {
    public ShaftFit {
      requirePositive(boreRadius, "the bore's radius");
      requireNonNegative(interference, "the interference");
    }

    /** At rest and without the spokes, in Pa, for a hub of this outer radius. */
    public double pressure(Solid solid, double radius) {
      return solid.youngsModulus()
          * interference
          / (4 * boreRadius)
          * (1 - Math.pow(boreRadius / radius, 2));
    }

    /** The spin, in rad/s, at which the hub's own mass takes all of that pressure away. */
    public double releaseSpeed(Solid solid, double radius) {
      double loss =
          (3 + solid.poissonRatio())
              / 8
              * solid.density()
              * (radius * radius - boreRadius * boreRadius);
      return Math.sqrt(pressure(solid, radius) / loss);
    }
  }

  public WheelHub {
    requireFinite(growth, "the hub's growth");
    requireNonNegative(compliance, "the hub's compliance");
  }

  /** All the growth that is imposed on the roots of the spokes, in m. */
  double imposedGrowth(Solid solid, double radius, double spin) {
    double fromFit = fit.map(f -> f.interference() * f.boreRadius() / (2 * radius)).orElse(0.0);
    double fromSpin =
        (1 - solid.poissonRatio())
            * solid.density()
            * spin
            * spin
            * Math.pow(radius, 3)
            / (4 * solid.youngsModulus());
    return growth + fromFit + (spinGrowth ? fromSpin : 0);
  }
}
