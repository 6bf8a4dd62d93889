package org.railspin.rotors.bearings;

import static org.railspin.numerics.Arguments.require;
import static org.railspin.numerics.Arguments.requirePositive;

import java.util.List;
import org.railspin.rotors.Solid;

/** Cylinders in a row, from the left end. */
public record Shaft(Solid material, List<Step> steps) {
  /**
   * One cylinder; all in m.
   *
   * @param bore its inner diameter; 0 if solid
   */
  public record Step(double diameter, double bore, double length) {
    public Step {
      requirePositive(diameter, "the diameter");
      requirePositive(length, "the length");
      require(bore >= 0 && bore < diameter, "the bore must be smaller than the diameter");
    }

    double area() {
      return Math.PI / 4 * (diameter * diameter - bore * bore);
    }

    double secondMoment() {
      return area() * (diameter * diameter + bore * bore) / 16;
    }

    /** Cowper's factor for a tube; 6(1 + ν)/(7 + 6ν) if solid. */
    double shearFactor(double poisson) {
      double hollow = Math.pow(bore / diameter, 2);
      return 6
          * (1 + poisson)
          / (7 + 6 * poisson + (20 + 12 * poisson) * hollow / Math.pow(1 + hollow, 2));
    }
  }

  public Shaft {
    steps = List.copyOf(steps);
    require(!steps.isEmpty(), "a shaft needs at least one step");
  }

  /** In m. */
  public double length() {
    return steps.stream().mapToDouble(Step::length).sum();
  }

  /** The mass centre, in m from the left end. */
  public double centre() {
    double moment = 0;
    double volume = 0;
    double start = 0;
    for (Step step : steps) {
      volume += step.area() * step.length();
      moment += step.area() * step.length() * (start + step.length() / 2);
      start += step.length();
    }
    return moment / volume;
  }

  public RigidRotor rigid() {
    double mass = 0;
    double transverse = 0;
    double polar = 0;
    double start = -centre();
    for (Step step : steps) {
      double own = material.density() * step.area() * step.length();
      double rotary = material.density() * step.secondMoment() * step.length();
      double middle = start + step.length() / 2;
      mass += own;
      polar += 2 * rotary;
      transverse += rotary + own * (step.length() * step.length() / 12 + middle * middle);
      start += step.length();
    }
    return new RigidRotor(mass, transverse, polar);
  }

  /** The first bending frequency, free and at rest, with shear and rotary inertia, in Hz. */
  public double bendingFrequency() {
    return new FreeBeam(this).firstFrequency();
  }
}
