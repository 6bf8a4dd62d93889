package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railspin.cli.Shell.Printed;

/** The launcher in a small checkout, with stand-ins for Java and Maven that tell what they got. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path tools;
  private Path source;
  private Path link;

  @BeforeEach
  void layOut() throws IOException {
    Path checkout = Files.createDirectories(folder.resolve("my checkout"));
    source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("A.java");
    for (Path file :
        List.of(source, checkout.resolve("pom.xml"), checkout.resolve("cli/pom.xml"))) {
      Files.writeString(file, "");
    }
    script(checkout.resolve("railspin"), Files.readString(Shell.ROOT.resolve("railspin")));
    link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/railspin"));
    tools = Files.createDirectories(folder.resolve("tools"));
    for (String tool :
        "cp dirname find grep head ln mkdir mv readlink rm sed sleep tail touch".split(" ", -1)) {
      script(
          tools.resolve(tool), "#!/bin/sh\nexec " + Shell.needs(tool, "coreutils") + " \"$@\"\n");
    }
    script(
        tools.resolve("java"),
        """
        #!/bin/sh
        case $1 in
          -version) echo 'openjdk version "17.0.1"' >&2 ;;
          --list-modules) echo jdk.compiler@17 ;;
          *) for last; do :; done; echo "$last" ;;
        esac
        """);
    script(
        tools.resolve("mvn"),
        "#!/bin/sh\necho chatter\nmkdir -p cli/target\ntouch cli/target/railspin.jar\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
  }

  private Printed launch() throws Exception {
    return Shell.program(
        tools, Map.of("PATH", tools.toString(), "JAVA_HOME", ""), link, "two words");
  }

  @Test
  void buildsOnceAndAgainWhenASourceChanges() throws Exception {
    Printed first = launch();
    assertThat(first.out()).isEqualTo("two words\n");
    assertThat(first.err()).contains("building").doesNotContain("chatter");
    assertThat(launch()).isEqualTo(new Printed(0, "two words\n", ""));
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
    assertThat(launch().err()).contains("building");
  }

  private void turnIntoArchive() throws IOException {
    Path unpacked = folder.resolve("my checkout");
    Files.delete(unpacked.resolve("pom.xml"));
    Files.writeString(Files.createDirectory(unpacked.resolve("lib")).resolve("railspin.jar"), "");
    Files.delete(tools.resolve("mvn"));
  }

  @Test
  void archiveNeedsNoMavenButJava17() throws Exception {
    turnIntoArchive();
    assertThat(launch()).isEqualTo(new Printed(0, "two words\n", ""));
    script(tools.resolve("java"), "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
    assertThat(launch().err()).contains("older than Java 17");
  }

  @Test
  void usersCollectorReplacesOurs() throws Exception {
    turnIntoArchive();
    script(tools.resolve("java"), "#!/bin/sh\necho \"$@\"\n");
    assertThat(launch().out()).contains("UseSerialGC");
    var variables =
        Map.of("PATH", tools.toString(), "JAVA_HOME", "", "RAILSPIN_JAVA_OPTS", "-XX:+UseG1GC");
    assertThat(Shell.program(tools, variables, link).out())
        .contains("UseG1GC")
        .doesNotContain("UseSerialGC");
  }

  @Test
  void failedBuildShowsItsLogAndRunsNothing() throws Exception {
    script(tools.resolve("mvn"), "#!/bin/sh\necho no such symbol\nexit 1\n");
    Printed printed = launch();
    assertThat(printed.status()).isEqualTo(1);
    assertThat(printed.out()).isEmpty();
    assertThat(printed.err()).contains("no such symbol", "build.log");
  }

  @ParameterizedTest
  @CsvSource({"java, Java was not found", "mvn, Maven was not found"})
  void missingToolIsNamed(String tool, String words) throws Exception {
    Files.delete(tools.resolve(tool));
    assertThat(launch().err()).contains(words);
  }
}
