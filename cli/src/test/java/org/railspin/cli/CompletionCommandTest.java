package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railspin.cli.Shell.Printed;

class CompletionCommandTest {
  @ParameterizedTest
  @CsvSource({
    "che, check",
    "swe, sweep",
    "run --check, --check-convergence",
    "rotor sp, spoked",
    "init rotor-t, rotor-tyre"
  })
  void bashCompletes(String typed, String completed, @TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("script"), Shell.run("completion").out());
    String press =
        """
        source ./script
        COMP_LINE="railspin $1"
        read -ra COMP_WORDS <<<"$COMP_LINE"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_railspin
        echo "${COMPREPLY[@]}"
        """;
    Printed printed =
        Shell.program(folder, Map.of(), Shell.needs("bash", "bash"), "-c", press, "bash", typed);
    assertThat(printed.out().strip()).as(printed.err()).isEqualTo(completed);
  }
}
