package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railspin.output.StoredResult;

/**
 * The findings on the reference wheelset. A separate finite-element program puts its third bending
 * mode at 285.06 Hz, and its mode with two nodal diameters at 346.63 Hz, which at 200 km/h whirls
 * at 311.18 and 384.92 Hz.
 */
class CompareFindingsTest {
  @TempDir Path folder;

  private Shell.Printed compare(String example, String option, String value) {
    return Shell.run(
        "compare",
        Shell.example(example),
        "-o",
        folder.resolve("a.h5"),
        "--set",
        "solver.method=split",
        option,
        value);
  }

  private static String causeAt(List<JsonNode> bands, double frequency) {
    return bands.stream()
        .filter(band -> band.get("first").asText().equals("non-rotating"))
        .filter(band -> Math.abs(band.get("frequency").asDouble() - frequency) < 2.5)
        .map(band -> band.get("cause").asText())
        .findFirst()
        .orElse("no band");
  }

  @Test
  void randomBandFindsTheBendingModeAndTheSplitWheelMode() throws IOException {
    Path file = folder.resolve("band.h5");
    JsonNode findings =
        Shell.json("compare", Shell.example("random-band"), "-o", file).get("findings");
    List<JsonNode> bands =
        StreamSupport.stream(findings.get("differences").spliterator(), false).toList();

    assertThat(causeAt(bands, 285.06)).startsWith("axle bending at 285 Hz");
    assertThat(causeAt(bands, 346.63))
        .isEqualTo("wheel with 2 nodal diameters at 347 Hz, split by spin into 311 and 385 Hz");
    assertThat(causeAt(bands, 311.18)).endsWith("2 nodal diameters, backward whirl at 311 Hz");
    assertThat(causeAt(bands, 384.92)).endsWith("2 nodal diameters, forward whirl at 385 Hz");
    for (JsonNode band : bands) {
      assertThat(band.get("wavelength").asDouble() * band.get("frequency").asDouble())
          .isCloseTo(200 / 3.6, within(1e-9));
      // Torsion at 79.8 Hz and the umbrella mode at 321 Hz lie in or beside bands, and are
      // innocent.
      assertThat(band.get("cause").asText()).doesNotContain("torsion", "umbrella");
    }
    assertThat(findings.at("/rigid/goodEnough").asBoolean()).isFalse();
    List<String> stored = StoredResult.read(file, root -> root.lines("findings/verdicts"));
    assertThat(stored).first().isEqualTo(findings.at("/rigid/sentence").asText());
  }

  @Test
  void flatGivesVerdictOnPeaksAndNoBands() {
    assertThat(compare("wheel-flat", "--margin", "10%").out())
        .containsPattern(
            "A rigid wheelset is not good enough here: it overstates the peak force by (29|30|31) %")
        .contains("A non-rotating wheelset is good enough", "too short")
        .doesNotContain("Ratio");
  }

  @Test
  void corrugationSpeaksOfItsOwnFrequencyAlone() {
    assertThat(compare("corrugation-193mm", "--margin", "50 %").out())
        .containsOnlyOnce("a tone")
        .containsPattern("a tone +287 +1\\.[6-9]\\d +193 +axle bending at 285 Hz")
        .contains("nothing of other wavelengths", "margin of 50 %");
  }

  @Test
  void marginWithoutItsSignIsRefused() {
    Shell.Printed printed = compare("wheel-flat", "--margin", "0.5");
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains("--margin", "25%");
  }
}
