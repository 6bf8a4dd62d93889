package org.railspin.rotors.spoked;

import static org.railspin.numerics.Arguments.requirePositive;

/**
 * A rectangular section.
 *
 * @param width along the wheel's axis, in m
 * @param depth in the wheel's plane, in m
 */
public record Bar(double width, double depth) {
  public Bar {
    requirePositive(width, "the width");
    requirePositive(depth, "the depth");
  }

  public double area() {
    return width * depth;
  }

  public double secondMoment() {
    return width * depth * depth * depth / 12;
  }

  /** About the weaker of its two axes, in m⁴. */
  public double leastSecondMoment() {
    return area() * Math.pow(Math.min(width, depth), 2) / 12;
  }

  /**
   * Winkler's stress in a curved bar, N/A + M/(r A) (1 + y/(z (r + y))), in a form that passes into
   * N/A + M y/I as the bar straightens.
   *
   * @param curvature 1/r, positive if the face at positive y is convex
   * @param moment positive if it stretches the face at positive y
   */
  double stress(double force, double moment, double curvature, double y) {
    double t = curvature * depth / 2;
    // z/t², where z = artanh(t)/t − 1; the series avoids the cancellation at small t.
    double shape =
        Math.abs(t) < 0.01
            ? 1.0 / 3 + t * t / 5 + Math.pow(t, 4) / 7
            : (Math.log((1 + t) / (1 - t)) / (2 * t) - 1) / (t * t);
    return (force + moment * (curvature + 4 * y / (depth * depth * shape * (1 + curvature * y))))
        / area();
  }
}
