package org.railspin.contact;

import static org.railspin.numerics.Arguments.require;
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
   * @param position along the tread, rising, in m
   * @param deviation of the radius, negative into a flat, in m
   * @param radius the rolling radius, in m
   * @param start the x at which the first point meets the rail, in m
   */
  public MeasuredWheel(double[] position, double[] deviation, double radius, double start) {
    requirePositive(radius, "radius");
    require(position.length >= 3, "a wheel trace needs at least three points");
    this.start = start;
    circumference = 2 * Math.PI * radius;
    Spline closed = closed(position, deviation);
    int cells = (int) Math.ceil(circumference / GRID);
    double cell = circumference / cells;
    double[] turn = new double[cells];
    Arrays.setAll(turn, i -> closed.at(i * cell));
    double mean = Arrays.stream(turn).average().orElseThrow();

    // An eighth of a turn more at each end, so that the wheel feels across the seam.
    int margin = cells / 8;
    double[] x = new double[cells + 2 * margin];
    double[] r = new double[x.length];
    Arrays.setAll(x, i -> (i - margin) * cell);
    Arrays.setAll(r, i -> turn[Math.floorMod(i - margin, cells)] - mean);
    shape = new Spline(x, r);
    path = new Spline(x, RollingPath.over(x, r, radius));
  }

  /** The levelled trace, with a turn before and after it so that it is smooth at the seam. */
  private Spline closed(double[] position, double[] deviation) {
    int count = position.length - 1;
    double span = position[count] - position[0];
    double drift = deviation[count] - deviation[0];
    int margin = Math.min(count, 32);
    double[] x = new double[count + 1 + 2 * margin];
    double[] r = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int point = Math.floorMod(i - margin, count);
      double share = (position[point] - position[0]) / span;
      x[i] = (share + Math.floorDiv(i - margin, count)) * circumference;
      r[i] = deviation[point] - share * drift;
    }
    return new Spline(x, r);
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
