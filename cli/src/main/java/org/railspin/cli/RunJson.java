package org.railspin.cli;

import java.util.Map;
import org.railspin.output.Json;
import org.railspin.scenarios.RunResult;
import org.railspin.scenarios.Timing;
import org.railspin.scenarios.WheelForce;

/** The JSON object of a run. */
final class RunJson {
  private RunJson() {}

  static Map<String, Object> of(RunResult run) {
    Map<String, Object> json = Json.object("name", run.name(), "model", run.model().word());
    json.put("wheels", run.wheels().stream().map(RunJson::of).toList());
    json.put("timing", of(run.timing()));
    json.put("warnings", run.warnings());
    return json;
  }

  private static Map<String, Object> of(WheelForce wheel) {
    Map<String, Object> json = Json.object("axle", wheel.axle(), "side", wheel.side().word());
    json.put("max", wheel.max());
    json.put("min", wheel.min());
    json.put("mean", wheel.mean());
    json.put("std", wheel.standardDeviation());
    json.put("staticLoad", wheel.staticLoad());
    json.put("dynamicFactor", wheel.dynamicFactor());
    json.put("timeOfMax", wheel.timeOfMax());
    json.put("timeOutOfContact", wheel.timeOutOfContact());
    return json;
  }

  private static Map<String, Object> of(Timing timing) {
    Map<String, Object> json = Json.object("setupSeconds", timing.setupSeconds());
    json.put("solveSeconds", timing.solveSeconds());
    json.put("simulatedSeconds", timing.simulatedSeconds());
    json.put("meanStep", timing.meanStep());
    return json;
  }
}
