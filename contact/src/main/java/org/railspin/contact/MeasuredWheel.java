package org.railspin.contact;

import static org.railspin.numerics.Arguments.requirePositive;

import java.util.Arrays;

/**
 * A wheel whose radial deviation was measured round the tread. The trace runs in the order in which
 * it meets the rail.
 *
 * <p>The ends of a real trace never meet. The straight line between them and the mean are removed,
 * and the trace is stretched to the circumference.
 */
public final class MeasuredWheel implements Defect {
  /** The spacing at which the wheel's path is found, in m. */
  private static final double GRID = 0.5e-3;

  /** The wheel's curvature and the contact patch smooth away what is shorter, in m. */
  private static final double SHORTEST_FELT = 20e-3;

  private final double start;
  private final double circumference;
  private final Spline shape;
  private final Spline path;

  /**
   * Closes a trace round a wheel.
   *
   * @param trace whose last point is at the place of its first
   * @param radius the rolling radius, in m
   * @param start the x at which the first point meets the rail, in m
   */
  public MeasuredWheel(WheelTrace trace, double radius, double start) {
    requirePositive(radius, "radius");

    this.start = start;
    circumference = 2 * Math.PI * radius;

    int cells = (int) Math.ceil(circumference / GRID);
    double cell = circumference / cells;
    double[] turn = trace.turn(cells);

    // An eighth of a turn more at each end, so that the wheel feels across the seam.
    int margin = cells / 8;
    double[] x = new double[cells + 2 * margin];
    double[] r = new double[x.length];
    Arrays.setAll(x, i -> (i - margin) * cell);
    Arrays.setAll(r, i -> turn[Math.floorMod(i - margin, cells)]);
    shape = new Spline(x, r);
    path = new Spline(x, RollingPath.over(x, r, radius));
  }

  @Override
  public double irregularity(double x) {
    return path.at(onTread(x));
  }

  @Override
  public double shape(double x) {
    return shape.at(onTread(x));
  }

  private double onTread(double x) {
    return x - start - circumference * Math.floor((x - start) / circumference);
  }

  @Override
  public double shortestLength() {
    return SHORTEST_FELT;
  }

  @Override
  public boolean isContinuous() {
    return true;
  }

  @Override
  public boolean isImpact() {
    return true;
  }
}
