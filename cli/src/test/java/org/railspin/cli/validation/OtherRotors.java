package org.railspin.cli.validation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.railspin.cli.Shell;

/** The three rotor examples against separate calculations. */
final class OtherRotors {
  private OtherRotors() {}

  static List<Row> rows() throws IOException {
    JsonNode ring = Shell.json("rotor", "ring", Shell.example("rotor-ring"));
    JsonNode spoked = Shell.json("rotor", "spoked", Shell.example("rotor-spoked"));
    JsonNode bearings = Shell.json("rotor", "bearings", Shell.example("rotor-bearings"));
    return List.of(
        new Row(
            "Ring, hoop stress in the glass, MPa",
            ring.at("/layers/0/maxHoopStress").asDouble() / 1e6,
            269.6,
            0.5),
        new Row(
            "Ring, hoop stress in the carbon, MPa",
            ring.at("/layers/1/maxHoopStress").asDouble() / 1e6,
            478.7,
            0.5),
        new Row("Ring, failure index", ring.at("/failureIndex").asDouble(), 0.269, 0.5),
        new Row(
            "Spoked wheel, radial force, kN",
            spoked.at("/radialForce").asDouble() / 1e3,
            43.366,
            0.2),
        new Row(
            "Spoked wheel, joint displacement, µm",
            spoked.at("/jointDisplacement").asDouble() * 1e6,
            4.971,
            0.2),
        new Row("Rotor on bearings, mass, kg", bearings.at("/mass").asDouble(), 5.9685, 0.1),
        new Row(
            "Rotor on bearings, first critical speed, rad/s",
            bearings.at("/criticalSpeeds/0").asDouble(),
            288.49,
            0.1));
  }
}
