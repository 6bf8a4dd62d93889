package org.railspin.cli;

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
}
