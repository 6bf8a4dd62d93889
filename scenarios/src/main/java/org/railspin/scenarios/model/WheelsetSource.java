package org.railspin.scenarios.model;

import org.railspin.scenarios.WheelsetModel;
import org.railspin.wheelset.FlexibleWheelset;
import org.railspin.wheelset.RigidWheelset;
import org.railspin.wheelset.Wheelset;
import org.railspin.wheelset.WheelsetDesign;

/** What the models of a wheelset are made from. */
public interface WheelsetSource {
  /** The rigid model, which costs nothing and has the mass and dimensions of them all. */
  RigidWheelset rigid();

  /** Whether it can give the flexible models too. */
  boolean isElastic();

  /** One of the models. A flexible one may take seconds, unless it is in the cache. */
  Wheelset build(WheelsetModel model, WheelsetCache cache);

  /** A wheelset given by its mass and inertia alone. */
  record Lumped(RigidWheelset rigid) implements WheelsetSource {
    @Override
    public boolean isElastic() {
      return false;
    }

    @Override
    public Wheelset build(WheelsetModel model, WheelsetCache cache) {
      if (model != WheelsetModel.RIGID) {
        throw new IllegalArgumentException("a flexible wheelset needs a section");
      }
      return rigid;
    }
  }

  /** A wheelset given by its section. */
  record Drawn(WheelsetDesign design, double dampingRatio) implements WheelsetSource {
    @Override
    public RigidWheelset rigid() {
      return design.rigid();
    }

    @Override
    public boolean isElastic() {
      return true;
    }

    @Override
    public Wheelset build(WheelsetModel model, WheelsetCache cache) {
      return model == WheelsetModel.RIGID
          ? rigid()
          : new FlexibleWheelset(
              cache.modesOf(design), dampingRatio, model == WheelsetModel.ROTATING);
    }
  }
}
