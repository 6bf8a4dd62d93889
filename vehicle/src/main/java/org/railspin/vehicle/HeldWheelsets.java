package org.railspin.vehicle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.railspin.dynamics.CoupledSystem;
import org.railspin.dynamics.Port;
import org.railspin.dynamics.ShapePort;
import org.railspin.dynamics.Substructure;

/**
 * A vehicle on axle boxes that cannot move. Its matrices are read from the force evaluation that
 * the runs use, so its modes are theirs.
 */
final class HeldWheelsets {
  private static final List<String> MOTIONS = List.of("bounce", "pitch", "roll");

  private final List<SprungBody> bodies;
  private final CoupledSystem system;
  private final int size;

  HeldWheelsets(Vehicle vehicle) {
    CoupledSystem.Builder parts = new CoupledSystem.Builder();
    Substructure ground = new Substructure(new double[0], new double[0]);
    Port boxes = parts.addPort(new ShapePort(ground, new double[2][0]));
    bodies = vehicle.addTo(parts, Collections.nCopies(vehicle.axlesAt().length, boxes));
    system = parts.build();
    size = system.size();
  }

  int count(SprungBody.Kind kind) {
    return (int) bodies.stream().filter(body -> body.kind() == kind).count();
  }

  List<VehicleMode> modes() {
    RealMatrix damping = matrixOf(Substructure::velocity);
    var solution =
        new EigenDecompositionSymmetric(matrixOf(Substructure::displacement), 1e-12, false);
    List<VehicleMode> modes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      RealVector shape = solution.getEigenvector(i);
      double omega = Math.sqrt(solution.getEigenvalue(i));
      double ratio = shape.dotProduct(damping.operate(shape)) / (2 * omega);
      int largest = shape.map(Math::abs).getMaxIndex();
      String body = bodies.get(largest / 3).kind().name().toLowerCase(Locale.ROOT);
      modes.add(
          new VehicleMode(body + " " + MOTIONS.get(largest % 3), omega / (2 * Math.PI), ratio));
    }
    modes.sort(Comparator.comparingDouble(VehicleMode::frequency));
    return modes;
  }

  /** The restoring forces for a unit value of each coordinate in turn. */
  private RealMatrix matrixOf(Function<Substructure, double[]> motion) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    for (int column = 0; column < size; column++) {
      double[] moved = motion.apply(bodies.get(column / 3).modes());
      moved[column % 3] = 1;
      system.evaluate(0);
      moved[column % 3] = 0;
      for (int row = 0; row <= column; row++) {
        double entry = -bodies.get(row / 3).modes().force()[row % 3];
        matrix.setEntry(row, column, entry);
        matrix.setEntry(column, row, entry);
      }
    }
    return matrix;
  }
}
