package org.railspin.cli;

import java.util.List;
import org.railspin.scenarios.Case;
import org.railspin.scenarios.Progress;
import org.railspin.scenarios.RunResult;
import picocli.CommandLine.Command;

/** {@code railspin run}. */
@Command(
    name = "run",
    description = "Simulate a case, print each wheel's contact force and write HDF5.",
    footer = {
      "%nExamples:",
      "  railspin run examples/wheel-flat.yaml",
      "  railspin run examples/wheel-flat.yaml --set speed=160km/h --set defects.0.length=60mm",
      "  railspin run examples/wheel-flat.yaml --set wheelset.model=rigid -o rigid.h5 --json"
    })
final class RunCommand extends SimulationCommand {
  @Override
  Outcome simulate(Case loaded, Progress progress) {
    RunResult result = loaded.run(progress);
    return new Outcome(
        ForceTables.of(result),
        ForceTables.tables(List.of(result)),
        RunJson.of(result),
        result::write,
        result.warnings());
  }
}
