package org.railspin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output, on which a reader that stops early, such as {@code head}, is no failure. */
final class StandardOutput extends PrintWriter {
  // S_IFMT and S_IFIFO of POSIX.
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  StandardOutput() {
    super(System.out, true, UTF_8);
  }

  @Override
  public boolean checkError() {
    return super.checkError() && !isPipe();
  }

  /** Java gives the cause of a failed write only as text, in the system's language. */
  private static boolean isPipe() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
