package org.railspin.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railspin.output.AtomicFile;
import org.railspin.scenarios.Case;
import org.railspin.scenarios.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run} and {@code compare} share: load, simulate, store, print. */
abstract class SimulationCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.h5",
      description = "The HDF5 file to write. Default: CASE's name, in the current folder.")
  @Nullable Path output;

  /** A finished simulation in its three forms. */
  record Outcome(String table, Map<String, Object> json, AtomicFile.Content file) {}

  abstract Outcome simulate(Case loaded, Progress progress);

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Case loaded = Case.load(options.file, options.overrides.toArray(String[]::new));
    Path target =
        OutputFile.checked(
            output == null ? options.namedAfterCase(".h5") : output, loaded.inputFiles());
    CaseOptions.warn(loaded.warnings(), err);
    Outcome outcome;
    try (ProgressDisplay progress = new ProgressDisplay(err)) {
      outcome = simulate(loaded, progress);
    }
    if (options.json) {
      outcome.file().writeTo(target);
      out.println(Json.of(outcome.json()));
    } else {
      // The table comes first, so that a full disk does not take it too.
      out.println(outcome.table());
      outcome.file().writeTo(target);
      out.println("Wrote " + Terminal.plain(target.toString()));
    }
    return 0;
  }
}
