package org.railspin.wheelset.analysis;

import java.util.List;
import org.railspin.wheelset.modal.ModalBody;

/**
 * An undamped free wave of the spinning body, as seen from the ground.
 *
 * @param mode what it becomes at rest
 * @param spin in rad/s
 * @param frequency in Hz
 * @param growthRate in 1/s; above zero if the body is unstable in this wave
 */
public record Whirl(
    NaturalMode mode, double spin, Travel travel, double frequency, double growthRate) {

  /**
   * The waves of the elastic modes at a spin, by rising frequency. The nutation of a free body is
   * not among them: see {@link Campbell#nutation()}.
   */
  public static List<Whirl> allOf(ModalBody body, double spin) {
    return Campbell.of(body, new double[] {spin}).wavesAt(0);
  }

  /**
   * The wavelength of the corrugation that excites this wave, in m; infinite if the wave stands
   * still.
   *
   * @param radius the rolling radius, in m
   */
  public double corrugationWavelength(double radius) {
    return frequency == 0 ? Double.POSITIVE_INFINITY : spin * radius / frequency;
  }
}
