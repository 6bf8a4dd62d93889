package org.railspin.wheelset.analysis;

import java.util.ArrayList;
import java.util.List;
import org.railspin.wheelset.modal.ModalBody;
import org.railspin.wheelset.modal.SectionPoint;
import org.railspin.wheelset.modal.Symmetry;

/** Finds the symmetry of a shape on a body that was given whole, by sampling it on both sides. */
final class Mirror {
  private static final int SAMPLES = 100;

  /** The least correlation between a shape and its mirror image that counts as a symmetry. */
  private static final double ALIKE = 0.98;

  private final List<Pair> pairs = new ArrayList<>();

  private record Pair(int node, SectionPoint image) {}

  Mirror(ModalBody body) {
    double[][] nodes = body.shapes().mesh().nodes();
    double gap = body.shapes().mesh().tolerance();
    int stride = Math.max(1, nodes.length / SAMPLES);
    for (int node = 0; !body.shapes().mirrored() && node < nodes.length; node += stride) {
      double axial = 2 * body.inertia().centreAt() - nodes[node][0];
      SectionPoint image = body.shapes().locate(axial, nodes[node][1]);
      if (image.location().distance() > gap) {
        pairs.clear();
        return;
      }
      pairs.add(new Pair(node, image));
    }
  }

  Symmetry symmetryOf(float[] field) {
    double product = 0;
    double squares = 0;
    for (Pair pair : pairs) {
      double[] image = pair.image().read(field, Symmetry.NONE);
      for (int part = 0; part < 3; part++) {
        double own = field[3 * pair.node() + part];
        product += own * image[part] * Symmetry.SYMMETRIC.signInMirror(part);
        squares += (own * own + image[part] * image[part]) / 2;
      }
    }
    if (Math.abs(product) <= ALIKE * squares) {
      return Symmetry.NONE;
    }
    return product > 0 ? Symmetry.SYMMETRIC : Symmetry.ANTISYMMETRIC;
  }
}
