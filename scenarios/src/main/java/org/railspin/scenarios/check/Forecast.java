package org.railspin.scenarios.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.railspin.scenarios.WheelsetModel;
import org.railspin.scenarios.keys.SimulationCase;
import org.railspin.scenarios.model.Effort;
import org.railspin.scenarios.model.Scenario;
import org.railspin.scenarios.model.WheelsetSource;
import org.railspin.wheelset.analysis.NaturalMode;

/**
 * What a run of a case would excite and cost.
 *
 * @param limits from the lowest up; the first ends the model's range
 */
public record Forecast(
    Scenario scenario,
    WheelsetModel model,
    List<Excitation> excitations,
    List<FrequencyLimit> limits,
    Effort effort) {

  static Forecast of(SimulationCase content, String resolvedCase) {
    Scenario scenario = content.scenario();
    double speed = scenario.speed();
    double spacing = scenario.track().sleeper().spacing();
    List<Excitation> excitations = new ArrayList<>();
    excitations.add(
        Excitation.at(
            "wheel turning", speed / (2 * Math.PI * scenario.wheelset().rigid().radius())));
    excitations.add(Excitation.at("sleeper passing", speed / spacing));
    content
        .defectsByName()
        .forEach((name, defect) -> excitations.add(Excitation.of(name, defect, speed)));

    List<FrequencyLimit> limits = new ArrayList<>();
    double shortestWave = 2 * spacing / scenario.resolution().wavesPerBay();
    limits.add(
        new FrequencyLimit(
            "rail modes",
            scenario.track().rail().frequency(shortestWave),
            "track.resolution.wavesPerBay"));

    if (content.model() != WheelsetModel.RIGID) {
      limits.add(new FrequencyLimit("wheelset modes", modesUpTo(content), "wheelset.modesUpTo"));
    }
    double fastestMode = limits.stream().mapToDouble(FrequencyLimit::frequency).max().orElseThrow();
    limits.add(
        new FrequencyLimit(
            "stored samples", 0.5 / scenario.output().interval(), "output.interval"));
    limits.sort(Comparator.comparingDouble(FrequencyLimit::frequency));
    return new Forecast(
        scenario,
        content.model(),
        excitations,
        limits,
        Effort.of(scenario, fastestMode, resolvedCase));
  }

  /** A finite-element model may hold fewer modes than the case asks for. */
  private static double modesUpTo(SimulationCase content) {
    if (content.scenario().wheelset() instanceof WheelsetSource.Imported imported) {
      return NaturalMode.allOf(imported.modes().body()).stream()
          .mapToDouble(NaturalMode::frequency)
          .max()
          .orElse(0);
    }
    return content.modesUpTo();
  }

  /** The end of the model's range, in Hz. */
  public double highestFrequency() {
    return limits.get(0).frequency();
  }
}
