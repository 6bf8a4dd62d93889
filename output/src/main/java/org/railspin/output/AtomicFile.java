package org.railspin.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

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
      Path temporary = createBeside(real);
      try {
        content.writeTo(temporary);
        try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        keepPermissions(real, temporary);
        Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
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
      Files.delete(createBeside(resolve(target)));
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

  /** Unlike a system temporary file, this one gets the user's usual permissions. */
  private static Path createBeside(Path target) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new IOException("the folder " + folder + " does not exist");
    }
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = folder.resolve(".railspin-" + tag + ".tmp");
    try {
      // Registered first, so that Ctrl-C cannot fall between the two steps.
      temporary.toFile().deleteOnExit();
    } catch (IllegalStateException exiting) {
      throw new IOException("the program was interrupted", exiting);
    }
    return Files.createFile(temporary);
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
