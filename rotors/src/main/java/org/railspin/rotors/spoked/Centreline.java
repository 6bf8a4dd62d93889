package org.railspin.rotors.spoked;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requireNonNegative;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/**
 * The path of a spoke from the hub to the rim, in axes through the wheel's centre with the tip on
 * the x axis, at equal steps of a parameter from 0 to 1.
 */
public record Centreline(List<Point> points) {
  /** The steps along a spoke or a span of the rim; even, for Simpson's rule. */
  static final int STEPS = 400;

  /**
   * A point of the path. Lengths are in m.
   *
   * @param dx the derivative of x by the parameter, and likewise dy
   * @param curvature in 1/m, positive where the left face, seen from the hub, is convex
   */
  public record Point(double x, double y, double dx, double dy, double curvature) {
    public double radius() {
      return Math.hypot(x, y);
    }

    /** The derivative of the arc length by the parameter. */
    double pace() {
      return Math.hypot(dx, dy);
    }
  }

  public Centreline {
    points = List.copyOf(points);
    require(points.size() == STEPS + 1, "a centreline has " + (STEPS + 1) + " points");
    require(
        points.stream().allMatch(p -> p.pace() > 0 && Double.isFinite(p.curvature())),
        "the centreline must not stop or turn back on itself");
  }

  /** An arc between two radii that bulges towards +y by the sagitta; straight if that is 0. */
  public static Centreline circular(double root, double tip, double sagitta) {
    requireNonNegative(root, "the hub's radius");
    require(tip > root, "the hub must be smaller than the inside of the rim");
    double chord = tip - root;
    require(
        Math.abs(sagitta) <= chord / 2,
        "the sagitta must be at most half the distance from hub to rim: a half circle");
    if (Math.abs(sagitta) < 1e-9 * chord) {
      return sampled(t -> new Point(root + t * chord, 0, chord, 0, 0));
    }
    double half = 2 * Math.atan(2 * sagitta / chord);
    double radius = chord / (2 * Math.sin(half));
    return sampled(
        t -> {
          double slope = half * (1 - 2 * t);
          return new Point(
              (root + tip) / 2 - radius * Math.sin(slope),
              2 * radius * Math.sin(half * t) * Math.sin(half * (1 - t)),
              2 * half * radius * Math.cos(slope),
              2 * half * radius * Math.sin(slope),
              1 / radius);
        });
  }

  /** A cubic spline through rows of x and y, from the root to the tip, turned to put that on x. */
  public static Centreline through(double[][] rows) {
    require(rows.length >= 2, "a centreline needs at least two points");
    double[] tip = rows[rows.length - 1];
    double angle = Math.atan2(tip[1], tip[0]);
    double[] chords = new double[rows.length];
    for (int i = 1; i < rows.length; i++) {
      chords[i] =
          chords[i - 1] + Math.hypot(rows[i][0] - rows[i - 1][0], rows[i][1] - rows[i - 1][1]);
      require(
          chords[i] > chords[i - 1] * (1 + 1e-9),
          "point " + (i + 1) + " of the centreline repeats the one before");
    }
    double[] knots = Arrays.stream(chords).map(chord -> chord / chords[rows.length - 1]).toArray();
    DoubleFunction<double[]> x =
        spline(
            knots,
            Arrays.stream(rows)
                .mapToDouble(r -> r[0] * Math.cos(angle) + r[1] * Math.sin(angle))
                .toArray());
    DoubleFunction<double[]> y =
        spline(
            knots,
            Arrays.stream(rows)
                .mapToDouble(r -> r[1] * Math.cos(angle) - r[0] * Math.sin(angle))
                .toArray());
    return sampled(
        t -> {
          double[] u = x.apply(t);
          double[] v = y.apply(t);
          return new Point(
              u[0],
              v[0],
              u[1],
              v[1],
              (v[1] * u[2] - u[1] * v[2]) / Math.pow(Math.hypot(u[1], v[1]), 3));
        });
  }

  /**
   * The value and two derivatives. A natural spline would straighten both ends, where the stress
   * matters most, so it is laid over a cubic that has the curvature of the three outermost points.
   */
  private static DoubleFunction<double[]> spline(double[] knots, double[] values) {
    int last = knots.length - 1;
    if (last == 1) {
      return t -> new double[] {values[0] + t * (values[1] - values[0]), values[1] - values[0], 0};
    }
    double start = secondDerivative(knots, values, 1);
    double end = secondDerivative(knots, values, last - 1);
    PolynomialFunction cubic = new PolynomialFunction(0, 0, start / 2, (end - start) / 6);
    double[] rest =
        IntStream.rangeClosed(0, last)
            .mapToDouble(i -> values[i] - cubic.value(knots[i]))
            .toArray();
    PolynomialSplineFunction spline = new SplineInterpolator().interpolate(knots, rest);
    PolynomialSplineFunction slope = spline.polynomialSplineDerivative();
    PolynomialSplineFunction bend = slope.polynomialSplineDerivative();
    PolynomialFunction cubicSlope = cubic.polynomialDerivative();
    return t ->
        new double[] {
          spline.value(t) + cubic.value(t),
          slope.value(t) + cubicSlope.value(t),
          bend.value(t) + start + (end - start) * t
        };
  }

  private static double secondDerivative(double[] t, double[] f, int i) {
    return 2
        * ((f[i + 1] - f[i]) / (t[i + 1] - t[i]) - (f[i] - f[i - 1]) / (t[i] - t[i - 1]))
        / (t[i + 1] - t[i - 1]);
  }

  private static Centreline sampled(DoubleFunction<Point> path) {
    return new Centreline(
        IntStream.rangeClosed(0, STEPS).mapToObj(i -> path.apply((double) i / STEPS)).toList());
  }

  public Point root() {
    return points.get(0);
  }

  public Point tip() {
    return points.get(STEPS);
  }

  /** The largest size of the curvature, in 1/m. */
  public double sharpestBend() {
    return points.stream().mapToDouble(point -> Math.abs(point.curvature())).max().orElseThrow();
  }
}
