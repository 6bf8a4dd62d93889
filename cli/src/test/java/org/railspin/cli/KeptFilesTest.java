package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command must leave as it was. */
@DisabledOnOs(OS.WINDOWS)
class KeptFilesTest {
  private static final String CURVE = "deflection (mm),load (kN)\n0,0\n0.5,100\n";
  private static final String PARENT =
      """
      speed: 100 km/h
      duration: 1 ms
      wheelset: {model: rigid}
      track: {pad: {curve: pad.csv}, resolution: {sleepers: 16}}
      solver: {method: split, leadIn: 0 s}
      """;

  @TempDir Path folder;
  private Path child;

  @BeforeEach
  void writeCase() throws IOException {
    Files.writeString(folder.resolve("pad.csv"), CURVE);
    Files.writeString(folder.resolve("parent.yaml"), PARENT);
    child = Files.writeString(folder.resolve("child.yaml"), "extends: parent.yaml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parent.yaml", "pad.csv", "soft", "hard"})
  void noFileThatACaseReadsMayBeItsOutput(String name) throws IOException {
    Files.createSymbolicLink(folder.resolve("soft"), folder.resolve("pad.csv"));
    Files.createLink(folder.resolve("hard"), folder.resolve("pad.csv"));
    Shell.Printed printed = Shell.run("run", child, "-o", folder.resolve(name));
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains(name + " is an input");
    assertThat(folder.resolve("pad.csv")).hasContent(CURVE);
    assertThat(folder.resolve("parent.yaml")).hasContent(PARENT);
  }

  /** A limit on the size of files makes the system fail a write, as a full disk does. */
  @Test
  void writeThatTheSystemCutsShortLeavesTheEarlierResult()
      throws IOException, InterruptedException {
    Path earlier = Files.writeString(folder.resolve("out.h5"), "earlier");
    Shell.Printed printed =
        Shell.script(folder, "ulimit -f 8 && exec \"$@\" run child.yaml -o out.h5");
    assertThat(printed.status()).as(printed.err()).isEqualTo(1);
    assertThat(printed.err()).contains("cannot write out.h5");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("pad.csv", "parent.yaml", "child.yaml", "out.h5");
  }
}
