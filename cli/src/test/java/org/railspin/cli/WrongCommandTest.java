package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railspin.cli.Shell.Printed;

class WrongCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run | rotor-ring | use railspin rotor ring
          modes | rotor-bearings | use railspin rotor bearings
          sweep --vary spin=1rpm,2rpm | rotor-spoked | use railspin rotor spoked
          rotor ring | rotor-spoked | use railspin rotor spoked
          rotor spoked | wheel-flat | use railspin run
          rotor bearings | rotor-ring | use railspin rotor ring
          run | shaft | use modes, receptance or orbit
          compare | rayleigh-beam | use modes, receptance or orbit
          rotor ring --set speed=1km/h | rotor-ring | speed: unknown key
          run --set layers=1 | wheel-flat | layers: unknown key
          """)
  void refusalNamesTheRightCommandOrTheOneWrongKey(String command, String example, String cure) {
    Stream<Object> words = Stream.of((Object[]) command.split(" ", -1));
    Printed printed = Shell.run(Stream.concat(words, Stream.of(Shell.example(example))).toArray());
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains(cure).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "check"})
  void caseFromAPipeIsReadOnce(String command, @TempDir Path folder) throws Exception {
    String pipe = Shell.needs("mkfifo", "coreutils") + " case; echo 'sped: 1' >case & ";
    Printed printed = Shell.script(folder, pipe + "exec \"$@\" " + command + " case");
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains("sped: unknown key");
  }
}
