package org.railspin.scenarios;

import static org.railspin.numerics.Arguments.requireFinite;

import java.util.Locale;
import org.railspin.input.keys.Figures;
import org.railspin.wheelset.RigidWheelset;

/**
 * A place on a wheelset or body. It stays fixed in space while the material turns through it. Axial
 * positions are positive to the left: from the middle of a wheelset's axle, or as in a body's
 * outline.
 */
public sealed interface BodyPlace {
  /** Plain words for it. */
  String label();

  /** Where a wheelset meets the rails and the vehicle. */
  enum Landmark implements BodyPlace {
    LEFT_CONTACT,
    RIGHT_CONTACT,
    LEFT_AXLE_BOX,
    RIGHT_AXLE_BOX;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    boolean isContact() {
      return this == LEFT_CONTACT || this == RIGHT_CONTACT;
    }

    /** 0 for left, 1 for right. */
    int side() {
      return this == LEFT_CONTACT || this == LEFT_AXLE_BOX ? 0 : 1;
    }

    double axialOn(RigidWheelset wheelset) {
      return (1 - 2 * side()) * (isContact() ? wheelset.contactAt() : wheelset.axleBoxAt());
    }
  }

  /**
   * The underside at an axial position; on a wheelset, the contact or axle box if one is there.
   *
   * @param axial in m
   */
  record Underside(double axial) implements BodyPlace {
    public Underside {
      requireFinite(axial, "axial position");
    }

    @Override
    public String label() {
      return "underside at axial " + Figures.millimetres(axial);
    }
  }

  /**
   * Any point on or in the body.
   *
   * @param axial in m
   * @param radial in m
   * @param angle from straight down, with the spin, in rad
   */
  record Point(double axial, double radial, double angle) implements BodyPlace {
    public Point {
      requireFinite(axial + radial + angle, "each coordinate of a point");
    }

    @Override
    public String label() {
      return "point at axial "
          + Figures.millimetres(axial)
          + ", radial "
          + Figures.millimetres(radial)
          + (angle == 0 ? "" : ", " + Figures.of(Math.toDegrees(angle), "deg"));
    }
  }
}
