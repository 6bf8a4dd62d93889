package org.railspin.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes a case. */
final class CaseOptions {
  @Parameters(index = "0", paramLabel = "CASE", description = "A case file, in YAML or JSON.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key, as in defects.0.length=60mm. May be repeated.")
  List<String> overrides = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object, in SI units, and nothing else.")
  boolean json;

  /** The case's name with another ending, in the current folder. */
  Path namedAfterCase(String ending) {
    return Path.of(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ending);
  }

  static void warn(List<String> warnings, PrintWriter err) {
    warnings.forEach(warning -> err.println("warning: " + Terminal.plain(warning)));
  }
}
