package org.railspin.cli;

import org.railspin.output.Json;
import org.railspin.scenarios.Case;
import org.railspin.scenarios.Comparison;
import org.railspin.scenarios.Progress;
import picocli.CommandLine.Command;

/** {@code railspin compare}. */
@Command(
    name = "compare",
    description = "Simulate a case with a rigid, a non-rotating and a rotating wheelset.",
    footer = {
      "%nExamples:",
      "  railspin compare examples/wheel-flat.yaml",
      "  railspin compare examples/corrugation-193mm.yaml --set solver.method=split --json"
    })
final class CompareCommand extends SimulationCommand {
  @Override
  Outcome simulate(Case loaded, Progress progress) {
    Comparison comparison = loaded.compare(progress);
    return new Outcome(
        ForceTables.of(comparison),
        ForceTables.tables(comparison.runs()),
        Json.object("runs", comparison.runs().stream().map(RunJson::of).toList()),
        comparison::write,
        comparison.runs().stream().flatMap(run -> run.warnings().stream()).distinct().toList());
  }
}
