package org.railspin.wheelset.modal;

import org.railspin.wheelset.section.SectionMesh;

/**
 * Displacement fields over the section. Each holds U, V and W (radial, tangential and axial) for
 * one node after another. The arrays are shared, not copied: never change them.
 *
 * @param mesh the section, or its half at positive axial positions if the body is mirrored
 * @param modes for each block and mode, its shape in 1/√kg, with ∫ ρ (U² + V² + W²) dv = 1 over the
 *     whole body
 * @param growth the static displacement under the centrifugal load at 1 rad/s, in m
 */
public record SectionShapes(SectionMesh mesh, boolean mirrored, float[][][] modes, float[] growth) {
  /** Finds a point, given in m, on the mesh or on its mirror image. */
  public SectionPoint locate(double axial, double radial) {
    boolean reflected = mirrored && axial < 0;
    return new SectionPoint(mesh.locate(reflected ? -axial : axial, radial), reflected);
  }
}
