package org.railspin.rotors.bearings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.railspin.rotors.Solid;

/**
 * A shaft as Timoshenko elements of exact static stiffness, with their mass and rotary inertia at
 * the nodes. The frequency comes from bisection on the number of negative pivots of K − ω²M, which
 * is the number of modes below ω, so that no mode can be missed.
 */
final class FreeBeam {
  private static final int ELEMENTS = 400;
  private static final int RIGID_MODES = 2;

  /** The energy is bending × (θ₂ − θ₁)²/2 + shear × (w₂ − w₁ − length (θ₁ + θ₂)/2)²/2. */
  private record Element(
      double length, double bending, double shear, double mass, double inertia) {}

  private final List<Element> elements = new ArrayList<>();

  FreeBeam(Shaft shaft) {
    Solid solid = shaft.material();
    double shearModulus = solid.youngsModulus() / (2 * (1 + solid.poissonRatio()));
    for (Shaft.Step step : shaft.steps()) {
      int count = (int) Math.ceil(ELEMENTS * step.length() / shaft.length());
      double length = step.length() / count;
      double rigidity = solid.youngsModulus() * step.secondMoment();
      double flexibility =
          length / (step.shearFactor(solid.poissonRatio()) * shearModulus * step.area())
              + Math.pow(length, 3) / (12 * rigidity);
      elements.addAll(
          Collections.nCopies(
              count,
              new Element(
                  length,
                  rigidity / length,
                  1 / flexibility,
                  solid.density() * step.area() * length,
                  solid.density() * step.secondMoment() * length)));
    }
  }

  /** In Hz. */
  double firstFrequency() {
    // No frequency of the whole exceeds that of its stiffest element, and this is well above.
    double high =
        elements.stream()
            .mapToDouble(e -> 10 * Math.sqrt(e.shear() / e.mass() + e.bending() / e.inertia()))
            .max()
            .orElseThrow();
    double low = 0;
    while (high - low > 1e-10 * high) {
      double middle = (low + high) / 2;
      if (modesBelow(middle) > RIGID_MODES) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high / (2 * Math.PI);
  }

  private int modesBelow(double omega) {
    // The dynamic stiffness [ww wt; wt tt] of all that lies left of the node in hand.
    double ww = 0;
    double wt = 0;
    double tt = 0;
    int count = 0;
    for (Element e : elements) {
      double arm = e.shear() * e.length() / 2;
      double ownWw = e.shear() - omega * omega * e.mass() / 2;
      double ownTt = arm * e.length() / 2 + e.bending() - omega * omega * e.inertia() / 2;
      double farTt = arm * e.length() / 2 - e.bending();
      double first = ww + ownWw;
      double factor = (wt + arm) / first;
      double second = tt + ownTt - factor * (wt + arm);
      count += (first < 0 ? 1 : 0) + (second < 0 ? 1 : 0);
      double toW = -arm + factor * e.shear();
      double toT = farTt - factor * arm;
      ww = ownWw - e.shear() * e.shear() / first - toW * toW / second;
      wt = -arm + e.shear() * arm / first - toW * toT / second;
      tt = ownTt - arm * arm / first - toT * toT / second;
    }
    return count + (ww < 0 ? 1 : 0) + (tt - wt * wt / ww < 0 ? 1 : 0);
  }
}
