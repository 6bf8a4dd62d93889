package org.railspin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void failedWriteLeavesTheEarlierFileAndNoLitter() throws IOException {
    Path target = Files.writeString(folder.resolve("result.h5"), "earlier");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    target,
                    file -> {
                      Files.writeString(file, "half");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContainingAll("result.h5", "No space left");
    assertThat(target).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.h5");
  }

  /** Starts to replace a file, says so, and keeps opening it anew until it is stopped. */
  public static void main(String[] target) throws IOException {
    AtomicFile.write(
        Path.of(target[0]),
        file -> {
          Files.writeString(file, "half");
          System.out.println("writing");
          while (true) {
            Files.writeString(file, "half");
          }
        });
  }

  /** Java ends in the same way on this signal as on Ctrl-C. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void interruptedWriteLeavesTheEarlierFileAndNoLitter() throws IOException, InterruptedException {
    Path target = Files.writeString(folder.resolve("result.h5"), "earlier");
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                AtomicFileTest.class.getName(),
                target.toString())
            .start();
    try {
      assertThat(writer.inputReader().readLine()).isEqualTo("writing");
      assertThat(folder.toFile().list()).hasSize(2);
      writer.toHandle().destroy();
      writer.waitFor();
    } finally {
      writer.destroyForcibly();
    }
    assertThat(target).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.h5");
  }

  @Test
  void ofTwoOverlappingWritesTheLastToFinishStandsWhole() throws IOException {
    Path target = folder.resolve("result.h5");
    AtomicFile.write(
        target,
        slow -> {
          Files.writeString(slow, "slow");
          AtomicFile.write(target, quick -> Files.writeString(quick, "quick and longer"));
          assertThat(target).hasContent("quick and longer");
        });
    assertThat(target).hasContent("slow");
    assertThat(folder.toFile().list()).containsExactly("result.h5");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void privateFileStaysPrivate() throws IOException {
    Path target = Files.writeString(folder.resolve("result.h5"), "earlier");
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(target, ownerOnly);
    AtomicFile.write(target, file -> Files.writeString(file, "new"));
    assertThat(Files.getPosixFilePermissions(target)).isEqualTo(ownerOnly);
  }

  @Test
  void readOnlyFolderIsNamedBeforeAnyWork() {
    assumeTrue(
        folder.toFile().setReadOnly() && !Files.isWritable(folder), "this user writes anywhere");
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("out.h5")))
        .hasMessageContainingAll("out.h5", "permission denied");
  }

  @Test
  void linkIsFollowed() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "a longer earlier text");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    AtomicFile.write(link, file -> Files.writeString(file, "new"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }

  @Test
  void missingFolderAndFolderAsTargetAreNamed() {
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("absent/out.h5")))
        .hasMessageContainingAll("absent", "does not exist");
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder)).hasMessageContaining("a folder");
  }
}
