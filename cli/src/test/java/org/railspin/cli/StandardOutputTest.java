package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.railspin.cli.Shell.Printed;

@EnabledOnOs(OS.LINUX)
class StandardOutputTest {
  @TempDir Path folder;

  @Test
  void outputThatCannotBeWrittenIsAFailure() throws Exception {
    Printed printed = Shell.script(folder, "\"$@\" presets >/dev/full");
    assertThat(printed.status()).isEqualTo(1);
    assertThat(printed.err()).contains("cannot write the standard output");
  }

  /** The schema is more than a pipe holds, so its end cannot be written. */
  @Test
  void readerThatStopsEarlyIsNoFailure() throws Exception {
    assertThat(Shell.script(folder, "{ \"$@\" schema; echo status $? >&2; } | head -c 1"))
        .isEqualTo(new Printed(0, "{", "status 0\n"));
  }
}
