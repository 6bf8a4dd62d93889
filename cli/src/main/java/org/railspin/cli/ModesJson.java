package org.railspin.cli;

import static org.railspin.cli.AnalysisCommand.orNull;
import static org.railspin.cli.AnalysisCommand.word;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railspin.output.Json;
import org.railspin.scenarios.ModesResult;
import org.railspin.vehicle.VehicleMode;
import org.railspin.wheelset.analysis.Campbell;
import org.railspin.wheelset.analysis.CriticalSpeed;
import org.railspin.wheelset.analysis.NaturalMode;
import org.railspin.wheelset.analysis.Whirl;

/** The JSON of {@code railspin modes}. */
final class ModesJson {
  private final ModesResult result;

  private ModesJson(ModesResult result) {
    this.result = result;
  }

  static Map<String, Object> of(ModesResult result) {
    ModesJson parts = new ModesJson(result);
    Map<String, Object> json =
        Json.object(
            "name", result.name(),
            "mass", result.mass(),
            "polarInertia", orNull(result.polarInertia()),
            "transverseInertia", result.transverseInertia(),
            "spin", result.spin(),
            "growth", orNull(result.growth()),
            "nutation", orNull(result.nutation()),
            "modes", result.modes().stream().map(parts::mode).toList(),
            "whirl", result.whirl().stream().map(parts::wave).toList(),
            "vehicle", result.vehicleModes().stream().map(ModesJson::vehicle).toList());
    result.campbell().ifPresent(diagram -> json.put("campbell", parts.campbell(diagram)));
    return json;
  }

  private Map<String, Object> mode(NaturalMode mode) {
    return Json.object(
        "mode", result.numberOf(mode),
        "harmonic", mode.harmonic(),
        "frequency", mode.frequency(),
        "symmetry", word(mode.symmetry()),
        "label", mode.label(),
        "spinning", result.wavesOf(mode).stream().map(Whirl::frequency).toList());
  }

  private Map<String, Object> wave(Whirl wave) {
    return Json.object(
        "mode", result.numberOf(wave.mode()),
        "harmonic", wave.mode().harmonic(),
        "direction", word(wave.travel()),
        "frequency", wave.frequency(),
        "wavelength", wavelength(wave));
  }

  private @Nullable Double wavelength(Whirl wave) {
    return orNull(result.wheelRadius().stream().map(wave::corrugationWavelength).findFirst());
  }

  private Map<String, Object> campbell(Campbell diagram) {
    return Json.object(
        "spins", diagram.spins(),
        "branches", diagram.branches().stream().map(this::branch).toList(),
        "nutation", diagram.nutation().stream().map(Whirl::frequency).toList(),
        "criticalSpeeds", diagram.criticalSpeeds().stream().map(this::critical).toList());
  }

  private Map<String, Object> branch(Campbell.Branch branch) {
    return Json.object(
        "mode", result.numberOf(branch.mode()),
        "harmonic", branch.mode().harmonic(),
        "direction", word(branch.travel()),
        "frequencies", branch.points().stream().map(Whirl::frequency).toList(),
        "wavelengths", branch.points().stream().map(this::wavelength).toList());
  }

  private Map<String, Object> critical(CriticalSpeed speed) {
    return Json.object(
        "mode", result.numberOf(speed.mode()), "cause", word(speed.cause()), "spin", speed.spin());
  }

  private static Map<String, Object> vehicle(VehicleMode mode) {
    return Json.object(
        "label", mode.label(), "frequency", mode.frequency(), "dampingRatio", mode.dampingRatio());
  }
}
