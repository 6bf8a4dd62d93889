package org.railspin.wheelset.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.railspin.wheelset.modal.HarmonicBlock;

/**
 * The undamped roots z ~ exp(−iωt) of one block, followed by shape from one spin to the next.
 *
 * <p>The state is ωz for every mode, then ω₀z for the elastic ones, with ω₀ the frequency at rest.
 * Its square is an energy, and it tells a mode's forward wave from its backward one. Branch k
 * starts as mode k with ω ≥ 0; the later branches start as the elastic modes with ω < 0.
 */
final class WaveTracker {
  /** Added to the scaled matrix's diagonal, which would stall the QR iteration if it were zero. */
  private static final double SHIFT = 3;

  private final HarmonicBlock block;
  private final int size;
  private final int rigid;
  private final Complex[][] shapes;

  private record Likeness(int branch, int root, double value) {}

  WaveTracker(HarmonicBlock block) {
    this.block = block;
    size = block.size();
    rigid = (int) IntStream.range(0, size).filter(block::isRigid).count();
    shapes = new Complex[2 * size - rigid][2 * size - rigid];
    for (int branch = 0; branch < shapes.length; branch++) {
      int mode = modeOf(branch);
      for (int k = 0; k < shapes.length; k++) {
        double sign = branch >= size && k < size ? -1 : 1;
        shapes[branch][k] = Complex.valueOf(modeOf(k) == mode ? sign : 0);
      }
    }
  }

  int branches() {
    return shapes.length;
  }

  /** The mode that a branch is at rest. */
  int modeOf(int branch) {
    return branch < size ? branch : branch - size + rigid;
  }

  /** Each branch's ω at the next spin, in rad/s. An imaginary part means an instability. */
  Complex[] advanceTo(double spin) {
    double scale = Math.sqrt(block.stiffness()[size - 1]) + (block.harmonic() + 1) * spin + 1;
    var eigen =
        new EigenDecompositionNonSymmetric(
            MatrixUtils.createRealMatrix(stateMatrix(spin, scale)), Math.ulp(1.0));
    Complex[][] found = new Complex[shapes.length][];
    List<Likeness> pairs = new ArrayList<>();
    for (int root = 0; root < shapes.length; root++) {
      found[root] = eigen.getEigenvector(root).toArray();
      for (int branch = 0; branch < shapes.length; branch++) {
        pairs.add(new Likeness(branch, root, likeness(shapes[branch], found[root])));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.value()));
    Complex[] values = eigen.getEigenvalues();
    Complex[] roots = new Complex[shapes.length];
    boolean[] taken = new boolean[shapes.length];
    for (Likeness pair : pairs) {
      if (roots[pair.branch()] == null && !taken[pair.root()]) {
        taken[pair.root()] = true;
        shapes[pair.branch()] = found[pair.root()];
        Complex root = values[pair.root()];
        roots[pair.branch()] =
            new Complex(
                scale * withoutRounding(root.getReal() - SHIFT),
                scale * withoutRounding(root.getImaginary()));
      }
    }
    return roots;
  }

  private static double withoutRounding(double value) {
    return Math.abs(value) < 1e-12 ? 0 : value;
  }

  private double[][] stateMatrix(double spin, double scale) {
    double[][] matrix = new double[shapes.length][shapes.length];
    for (int column = 0; column < shapes.length; column++) {
      int mode = modeOf(column);
      double rest = Math.sqrt(block.stiffness()[mode]);
      for (int row = 0; row < size; row++) {
        matrix[row][column] =
            column < size
                ? 2 * spin * block.gyroscopic()[row][mode] / scale
                : spin * spin * block.centrifugal()[row][mode] / rest / scale;
      }
      if (column >= size) {
        matrix[mode][column] += rest / scale;
        matrix[column][mode] = rest / scale;
      }
      matrix[column][column] += SHIFT;
    }
    return matrix;
  }

  /** The modal assurance criterion: 1 for equal shapes, 0 for orthogonal ones. */
  private static double likeness(Complex[] first, Complex[] second) {
    double real = 0;
    double imaginary = 0;
    double firstSquare = 0;
    double secondSquare = 0;
    for (int k = 0; k < first.length; k++) {
      double a = first[k].getReal();
      double b = first[k].getImaginary();
      double c = second[k].getReal();
      double d = second[k].getImaginary();
      real += a * c + b * d;
      imaginary += a * d - b * c;
      firstSquare += a * a + b * b;
      secondSquare += c * c + d * d;
    }
    return (real * real + imaginary * imaginary) / (firstSquare * secondSquare);
  }
}
