package org.railspin.output;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Path;

/** A result as an HDF5 file. */
public final class ResultFile {
  /** Raised when a reader of the earlier layout could misread the new one. */
  public static final int FORMAT_VERSION = 1;

  private ResultFile() {}

  /**
   * Writes a result, or leaves the earlier file as it was.
   *
   * @param kind the command that made it, such as {@code run}
   */
  public static void write(Path target, String kind, ResultGroup content) throws IOException {
    AtomicFile.write(
        target,
        temporary -> {
          try (WritableHdfFile file = HdfFile.write(temporary)) {
            file.putAttribute("format_version", FORMAT_VERSION);
            file.putAttribute("railspin_version", Product.version());
            file.putAttribute("kind", kind);
            content.copyTo(file);
          } catch (HdfException failure) {
            throw failure.getCause() instanceof IOException cause
                ? cause
                : new IOException(failure.getMessage(), failure);
          }
        });
  }
}
