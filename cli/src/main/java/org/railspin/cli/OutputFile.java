package org.railspin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.railspin.input.InputException;
import org.railspin.output.AtomicFile;

/** Checks a file to be written, before any time is spent on its content. */
final class OutputFile {
  private OutputFile() {}

  /** The file, if it can be written and is none of the inputs. */
  static Path checked(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          throw new IOException(file + " is an input of this command and would be lost");
        }
      }
      AtomicFile.checkWritable(file);
      return file;
    } catch (IOException failure) {
      throw new InputException(failure.getMessage() + "; name another output file", failure);
    }
  }
}
