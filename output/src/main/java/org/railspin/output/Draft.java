package org.railspin.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * An empty file that is removed when it is closed, or when Java is told to end.
 *
 * <p>It lies in a hidden folder of its own. A writer runs on for a moment after Ctrl-C, and would
 * create a removed file again; it cannot once the folder is gone. Unlike a system temporary file,
 * it gets the user's usual permissions.
 */
final class Draft implements Closeable {
  private static final int MOST_ATTEMPTS = 1000;

  private final Path folder;
  private final Thread atExit = new Thread(this::removeAtExit);

  private Draft(Path folder) {
    this.folder = folder;
  }

  /** A draft on the file system of a file, whose path is absolute. */
  static Draft beside(Path target) throws IOException {
    Path parent = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(parent)) {
      throw new IOException("the folder " + parent + " does not exist");
    }
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Draft draft = new Draft(parent.resolve(".railspin-" + tag + ".tmp"));
    try {
      draft.create();
    } catch (IOException failure) {
      draft.close();
      throw failure;
    }
    return draft;
  }

  Path file() {
    return folder.resolve("draft");
  }

  private synchronized void create() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      throw new IOException("the program was interrupted", exiting);
    }
    Files.createDirectory(folder);
    Files.createFile(file());
  }

  private synchronized void remove() throws IOException {
    for (int attempt = 1; Files.isDirectory(folder); attempt++) {
      try {
        Files.deleteIfExists(file());
        Files.deleteIfExists(folder);
      } catch (DirectoryNotEmptyException createdAgain) {
        if (attempt == MOST_ATTEMPTS) {
          throw createdAgain;
        }
      }
    }
  }

  private void removeAtExit() {
    try {
      remove();
    } catch (IOException stuck) {
      // Nobody is left to tell, and the folder harms no result.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      remove();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(atExit);
      } catch (IllegalStateException exiting) {
        // The hook is already running.
      }
    }
  }
}
