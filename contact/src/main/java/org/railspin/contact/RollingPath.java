package org.railspin.contact;

/**
 * The path of a rigid wheel's centre over a sampled shape r: at x, the highest of (R + r(s)) cos((s
 * − x)/R) − R over all s.
 */
final class RollingPath {
  private RollingPath() {}

  /**
   * The height of the centre over each sample. The sample that carries the wheel is found on the
   * upper envelope of the parabolas r(s) − (s − x)²/2R, which takes linear time.
   */
  static double[] over(double[] x, double[] shape, double radius) {
    int[] carriers = new int[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      while (count >= 2
          && handover(x, shape, carriers[count - 1], i, radius)
              <= handover(x, shape, carriers[count - 2], carriers[count - 1], radius)) {
        count--;
      }
      carriers[count++] = i;
    }
    double[] path = new double[x.length];
    int now = 0;
    for (int i = 0; i < x.length; i++) {
      while (now + 1 < count
          && handover(x, shape, carriers[now], carriers[now + 1], radius) < x[i]) {
        now++;
      }
      int carrier = carriers[now];
      path[i] = (radius + shape[carrier]) * Math.cos((x[carrier] - x[i]) / radius) - radius;
    }
    return path;
  }

  /** Where the wheel passes from one sample to a later one. */
  private static double handover(double[] x, double[] shape, int from, int to, double radius) {
    return (x[from] + x[to]) / 2 - radius * (shape[to] - shape[from]) / (x[to] - x[from]);
  }
}
