package org.railspin.vehicle;

import java.util.List;
import org.railspin.dynamics.Channel;
import org.railspin.dynamics.CoupledSystem;
import org.railspin.dynamics.Port;

/** Whatever loads the axle boxes. The wheelsets' own weight is not its part. */
public interface Vehicle {
  /** Where each axle is at t = 0, in m along the track. */
  double[] axlesAt();

  /** The static load on an axle's two boxes together, in N. Axles count from 0. */
  double sprungLoad(int axle);

  /**
   * Adds the vehicle's substructures, ports and connections to a system.
   *
   * @param axleBoxes for each axle, its left and right box, positive upward
   * @return the channels that can be recorded on it
   */
  List<Channel> addTo(CoupledSystem.Builder system, List<Port> axleBoxes);
}
