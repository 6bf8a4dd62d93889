package org.railspin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railspin.cli.Shell.Printed;

/**
 * German has a decimal comma, and Turkish a dotless i. Each locale gets a Java of its own, since a
 * constant made under one would hide a fault under the next.
 */
class LocaleTest {
  private static final String CASE =
      """
      name: IRIS
      speed: 100,5 KM/H
      duration: 40 ms
      wheelset: {model: RIGID, modesUpTo: 300 Hz}
      track: {resolution: {sleepers: 16, wavesPerBay: 4}}
      defects: [{type: DIPPED-JOINT, angle: 20 mrad, length: 1 m, at: 0.6 m, side: RIGHT}]
      solver: {method: SPLIT, leadIn: 10 ms}
      output:
        limits: [TRAFIKVERKET]
        sensors: [{name: rail, type: RAIL-MOMENT, at: 0.6 m}]
      """;
  private static final String COMMANDS =
      """
      init ROTOR-RING
      init rotor-bearings
      init measured-wheel
      presets ISO-3095
      schema RING
      check case.yaml
      check case.yaml --set vehicle.axleLoad=20.5 --set speed=1.5
      run case.yaml --csv run.csv
      export case.h5 -o channels.csv
      plot case.h5 -o force.svg
      sweep case.yaml --vary speed=50.5:99.5km/h:2 --csv -j 1
      modes case.yaml
      receptance case.yaml --of track --as MOBILITY --frequencies 10.5,1000
      profile synthetic-wheel-trace.dat
      rotor ring rotor-ring.yaml --report
      rotor bearings rotor-bearings.yaml --json
      run --help
      """;

  /** Prints what the commands print, and the text files that they write. */
  public static void main(String[] none) throws IOException {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    Files.writeString(Path.of("case.yaml"), CASE);
    for (String command : COMMANDS.lines().toList()) {
      Printed printed = Shell.run((Object[]) command.split(" ", -1));
      out.println("status " + printed.status() + " of " + command + "\n" + printed.out());
      out.println(printed.status() == 0 ? "" : printed.err());
    }
    for (String file : List.of("run.csv", "channels.csv", "force.svg", "rotor-ring.html")) {
      out.println(Files.readString(Path.of(file)));
    }
  }

  private static List<String> under(String language, String country, Path parent) throws Exception {
    Printed printed =
        Shell.program(
            Files.createDirectory(parent.resolve(language)),
            Map.of(),
            Shell.java(LocaleTest.class, "-Duser.language=" + language, "-Duser.country=" + country)
                .toArray());
    assertThat(printed.status()).as(printed.out() + printed.err()).isZero();
    return printed.out().lines().toList();
  }

  @Test
  void outputIsTheSameInGermanAndTurkish(@TempDir Path folder) throws Exception {
    List<String> english = under("en", "US", folder);
    assertThat(english.stream().filter(line -> line.matches("status [^0].*")))
        .containsExactly("status 2 of check case.yaml --set vehicle.axleLoad=20.5 --set speed=1.5");
    assertThat(under("de", "DE", folder)).isEqualTo(english);
    assertThat(under("tr", "TR", folder)).isEqualTo(english);
  }
}
