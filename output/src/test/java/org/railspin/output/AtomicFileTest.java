package org.railspin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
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
