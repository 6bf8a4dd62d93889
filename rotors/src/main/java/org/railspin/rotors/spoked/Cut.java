package org.railspin.rotors.spoked;

import java.util.List;

/**
 * A section through the rim or a spoke. The left face is that of someone who walks along the
 * member: the outer face of the rim, and the +y face of a spoke.
 *
 * @param along in m: from the root of a spoke, or along the rim from a joint
 * @param x of the centroid, in m, and likewise y
 * @param heading the direction of the member, in rad from the x axis
 * @param force normal, in N; tension is positive
 * @param moment in N m; positive if it stretches the left face
 * @param leftStress in Pa, and likewise rightStress
 */
public record Cut(
    double along,
    double x,
    double y,
    double heading,
    double force,
    double moment,
    double leftStress,
    double rightStress) {
  /** The stress of the face where it is larger in size. */
  public double peakStress() {
    return peaksOnLeft() ? leftStress : rightStress;
  }

  public boolean peaksOnLeft() {
    return Math.abs(leftStress) >= Math.abs(rightStress);
  }

  /** The cut of the largest stress; among equals, the first. */
  public static Cut worst(List<Cut> cuts) {
    double largest =
        cuts.stream().mapToDouble(cut -> Math.abs(cut.peakStress())).max().orElseThrow();
    return cuts.stream()
        .filter(cut -> Math.abs(cut.peakStress()) >= largest * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }
}
