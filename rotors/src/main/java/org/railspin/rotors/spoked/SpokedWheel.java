package org.railspin.rotors.spoked;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;

import org.railspin.rotors.Solid;

/**
 * A rim on equal spokes. A rigid, massless link joins each spoke's tip to the rim's centroid.
 *
 * @param rimRadius of the rim's centroid, in m
 */
public record SpokedWheel(
    Solid material,
    double rimRadius,
    Bar rim,
    int spokeCount,
    Bar spoke,
    Centreline centreline,
    WheelHub hub) {
  public static final int MOST_SPOKES = 360;

  public SpokedWheel {
    requirePositive(rimRadius, "the rim's radius");
    require(rim.depth() < 2 * rimRadius, "the rim's depth must be less than twice its radius");
    require(
        spokeCount >= 3 && spokeCount <= MOST_SPOKES,
        "a wheel has from 3 to " + MOST_SPOKES + " spokes");
    double root = centreline.root().radius();
    require(root < centreline.tip().radius(), "a spoke must run outwards, from the hub to the rim");
    require(
        centreline.points().stream().allMatch(p -> p.radius() <= rimRadius * (1 + 1e-9)),
        "a spoke must not pass through the rim");
    require(
        centreline.points().stream().allMatch(p -> p.radius() >= 0.999 * root),
        "a spoke must not pass through the hub: add a point of the centreline near its root");
    require(
        centreline.sharpestBend() * spoke.depth() < 2,
        "a spoke bends more sharply than half its thickness allows: smooth its centreline");
    require(
        hub.fit().map(fit -> fit.boreRadius() < root).orElse(true),
        "the hub's bore must be smaller than the hub");
  }

  /** Where the spokes are clamped, in m. */
  public double hubRadius() {
    return centreline.root().radius();
  }

  /** Half the angle between two spokes, in rad. */
  public double halfPitch() {
    return Math.PI / spokeCount;
  }
}
