package org.railspin.scenarios.keys;

import java.util.List;
import java.util.Set;
import org.railspin.input.Dimension;
import org.railspin.input.Key;
import org.railspin.input.Section;
import org.railspin.scenarios.model.AxleChannel;
import org.railspin.scenarios.model.OutputSettings;

/** The section {@code output}. */
final class OutputKeys {
  static final Key<Double> INTERVAL =
      Key.quantity("interval", Dimension.TIME, "The time between stored samples")
          .within("0.1 us", "10 s")
          .orElse("50 us");
  static final Key<List<AxleChannel>> CHANNELS =
      Key.choice("channels", AxleChannel.class, "What is stored for every axle")
          .list()
          .orElse("[position, contact-force, axle-box-acceleration, irregularity]");
  static final Key<Section> OUTPUT = Key.section("output", "What is stored", INTERVAL, CHANNELS);

  private OutputKeys() {}

  static OutputSettings read(Section output) {
    return new OutputSettings(output.get(INTERVAL), Set.copyOf(output.get(CHANNELS)));
  }
}
