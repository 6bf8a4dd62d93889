package org.railspin.rotors.ring;

/**
 * The state at one radius. Lengths are in m and stresses in Pa, with tension positive.
 *
 * @param layer counted from 0
 * @param shear the size of τ_rt, from the angular acceleration
 * @param lag the size of the hoop displacement, from the angular acceleration
 */
public record RingPoint(
    int layer,
    double radius,
    double displacement,
    double hoop,
    double radial,
    double axial,
    double shear,
    double lag,
    double fibreIndex,
    double matrixIndex) {
  /** The failure index of the worse mode. */
  public double index() {
    return Math.max(fibreIndex, matrixIndex);
  }

  public double vonMises() {
    double normal = hoop * (hoop - radial) + radial * (radial - axial) + axial * (axial - hoop);
    return Math.sqrt(Math.max(0, normal) + 3 * shear * shear);
  }
}
