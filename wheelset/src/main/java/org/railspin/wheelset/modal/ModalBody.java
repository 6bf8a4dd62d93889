package org.railspin.wheelset.modal;

import static org.railspin.numerics.Arguments.require;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.railspin.wheelset.section.SectionMesh;

/**
 * A body of revolution as its modes at rest, rigid-body modes included, and their spin matrices.
 *
 * @param blocks by rising harmonic
 */
public record ModalBody(MassProperties inertia, List<HarmonicBlock> blocks, SectionShapes shapes) {
  public ModalBody {
    blocks = List.copyOf(blocks);
    require(shapes.modes().length == blocks.size(), "each block needs its shapes");
    for (int block = 0; block < blocks.size(); block++) {
      require(shapes.modes()[block].length == blocks.get(block).size(), "a mode has no shape");
    }
  }

  /** The mean radial motion of points on the line θ = 0. */
  public Probe strip(List<SectionPoint> points) {
    double[][] cosine = zeros();
    for (int index = 0; index < blocks.size(); index++) {
      HarmonicBlock block = blocks.get(index);
      for (int mode = 0; mode < block.size(); mode++) {
        for (SectionPoint point : points) {
          double radial = point.read(shapes.modes()[index][mode], block.symmetry())[0];
          cosine[index][mode] += block.amplitude() * radial / points.size();
        }
      }
    }
    return new Probe(cosine, zeros());
  }

  /**
   * The mean motion of a whole ring across the axis, as a bearing feels it. Only n = 1 has any.
   *
   * @param angle the θ that it moves towards, in rad
   */
  public Probe ring(double axial, double radial, double angle) {
    SectionPoint point = shapes.locate(axial, radial);
    double[][] cosine = zeros();
    double[][] sine = zeros();
    for (int index = 0; index < blocks.size(); index++) {
      HarmonicBlock block = blocks.get(index);
      for (int mode = 0; block.harmonic() == 1 && mode < block.size(); mode++) {
        double[] shape = point.read(shapes.modes()[index][mode], block.symmetry());
        double across = block.amplitude() * (shape[0] - shape[1]) / 2;
        cosine[index][mode] = across * Math.cos(angle);
        sine[index][mode] = -across * Math.sin(angle);
      }
    }
    return new Probe(cosine, sine);
  }

  /** The motion of the centre of mass towards θ = 0, to which only a free translation adds. */
  public Probe centreOfMass() {
    double[][] cosine = zeros();
    for (int index = 0; index < blocks.size(); index++) {
      HarmonicBlock block = blocks.get(index);
      if (block.harmonic() == 1 && block.isRigid(0) && block.symmetry() != Symmetry.ANTISYMMETRIC) {
        cosine[index][0] = block.amplitude() * shapes.modes()[index][0][0];
      }
    }
    return new Probe(cosine, zeros());
  }

  /** A table of zeros with an entry for each block and mode. */
  public double[][] zeros() {
    return blocks.stream().map(block -> new double[block.size()]).toArray(double[][]::new);
  }

  /** Writes the body so that {@link #read} restores it exactly. */
  public void write(DataOutput out) throws IOException {
    out.writeDouble(inertia.mass());
    out.writeDouble(inertia.centreAt());
    out.writeDouble(inertia.polarInertia());
    out.writeDouble(inertia.transverseInertia());
    out.writeInt(blocks.size());
    for (int index = 0; index < blocks.size(); index++) {
      HarmonicBlock block = blocks.get(index);
      out.writeInt(block.harmonic());
      out.writeUTF(block.symmetry().name());
      Binary.write(out, block.stiffness());
      for (int mode = 0; mode < block.size(); mode++) {
        out.writeBoolean(block.torsion()[mode]);
        Binary.write(out, shapes.modes()[index][mode]);
      }
      Binary.write(out, block.gyroscopic());
      Binary.write(out, block.centrifugal());
      Binary.write(out, block.transverse());
      Binary.write(out, block.load());
    }
    Binary.write(out, shapes.mesh().nodes());
    Binary.write(out, shapes.mesh().elements());
    out.writeBoolean(shapes.mirrored());
    Binary.write(out, shapes.growth());
  }

  /** Reads what {@link #write} wrote. */
  public static ModalBody read(DataInput in) throws IOException {
    var inertia =
        new MassProperties(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    List<HarmonicBlock> blocks = new ArrayList<>();
    float[][][] modes = new float[Binary.readCount(in)][][];
    for (int index = 0; index < modes.length; index++) {
      int harmonic = in.readInt();
      Symmetry symmetry = Symmetry.valueOf(in.readUTF());
      double[] stiffness = Binary.readDoubles(in);
      boolean[] torsion = new boolean[stiffness.length];
      modes[index] = new float[stiffness.length][];
      for (int mode = 0; mode < stiffness.length; mode++) {
        torsion[mode] = in.readBoolean();
        modes[index][mode] = Binary.readFloats(in);
      }
      blocks.add(
          new HarmonicBlock(
              harmonic,
              symmetry,
              stiffness,
              torsion,
              Binary.readTable(in),
              Binary.readTable(in),
              Binary.readTable(in),
              Binary.readDoubles(in)));
    }
    var mesh = new SectionMesh(Binary.readTable(in), Binary.readIndices(in));
    return new ModalBody(
        inertia, blocks, new SectionShapes(mesh, in.readBoolean(), modes, Binary.readFloats(in)));
  }
}
