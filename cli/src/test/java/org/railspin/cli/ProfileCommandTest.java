package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileCommandTest {
  @TempDir Path folder;

  private String profile(String content, int status, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), content);
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    String[] arguments =
        Stream.concat(Stream.of("profile", file.toString()), Stream.of(options))
            .toArray(String[]::new);
    assertThat(Railspin.execute(out, out, arguments)).as(printed.toString()).isEqualTo(status);
    return printed.toString();
  }

  /** Order 10 of amplitude 50 µm, which is 31.0 dB, on a turn of 3 m. */
  private static String polygon() {
    return IntStream.range(0, 600)
        .mapToObj(i -> 5 * i + "," + Math.rint(1e6 * 50 * Math.cos(Math.PI * i / 30)) / 1e6 + "\n")
        .collect(Collectors.joining("", "s (mm),dr (um)\n", ""));
  }

  @Test
  void jsonDescribesTheFileAsSaved() throws IOException {
    assertThat(profile(polygon(), 0, "--json"))
        .contains(
            "\"points\":600,\"length\":2.995,\"lowest\":-5.0E-5,\"lowestAt\":0.15,\"highest\":5.0E-5");
  }

  @Test
  void aWheelShowsItsOrdersAndARailItsBands() throws IOException {
    assertThat(profile(polygon(), 0)).containsPattern("dB\\n +10 +50.00 +31.0\\n");
    assertThat(profile(polygon(), 0, "--csv", "--table", "orders"))
        .startsWith("Order,Amplitude [µm],Level [dB]\n1,");
    assertThat(profile(polygon(), 0, "--of", "rail"))
        .contains("Wavelength")
        .doesNotContain("Order");
  }

  @Test
  void aTableOfLevelsIsShownAsRead() throws IOException {
    assertThat(profile("site,1,1.25,1.6\na,3,2,1\n", 0, "--set", "wavelengthUnit=cm", "--csv"))
        .isEqualTo("Wavelength [mm],Level [dB]\n16,1\n12.5,2\n10,3\n");
  }

  @Test
  void whatTheFileLeavesOpenIsAskedForAsAnOption() throws IOException {
    assertThat(profile("1.5\n2.5\n", 2)).contains("--set step: missing");
    assertThat(profile("1.5\n2.5\n", 2, "--set", "step=1m")).contains("--set heightUnit: missing");
  }
}
