package org.railspin.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file under a temporary name and renames it, so that it is either old or whole. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Fills an empty file. */
    void writeTo(Path file) throws IOException;
  }

  /**
   * Creates or replaces a file. A symbolic link is followed, not replaced.
   *
   * @throws IOException with a message for users; the earlier file is then untouched
   */
  public static void write(Path target, Content content) throws IOException {
    try {
      Path real = resolve(target);
      try (Draft draft = Draft.beside(real)) {
        Path temporary = draft.file();
        content.writeTo(temporary);
        try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        keepPermissions(real, temporary);
        Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw explained(target, failure);
    }
  }

  /**
   * Finds out before a long run whether its result could be written.
   *
   * @throws IOException with a message for users
   */
  public static void checkWritable(Path target) throws IOException {
    try {
      Draft.beside(resolve(target)).close();
    } catch (IOException failure) {
      throw explained(target, failure);
    }
  }

  private static Path resolve(Path target) throws IOException {
    if (!Files.exists(target)) {
      return target.toAbsolutePath();
    }
    if (!Files.isRegularFile(target)) {
      throw new IOException("it is a folder or a device, not a file");
    }
    if (!Files.isWritable(target)) {
      throw new IOException("it is write-protected");
    }
    return target.toRealPath();
  }

  /** A result that its owner made private stays so when it is replaced. */
  private static void keepPermissions(Path earlier, Path replacement) {
    try {
      Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(earlier));
    } catch (IOException | UnsupportedOperationException none) {
      // There is no earlier file, or this file system has no such permissions.
    }
  }

  private static IOException explained(Path target, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return new IOException("cannot write " + target + ": " + reason, failure);
  }
}
