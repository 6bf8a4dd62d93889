package org.railspin.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railspin.output.ResultFile;
import org.railspin.output.ResultGroup;

/** One case under the three wheelset models, on the same defects. */
public final class Comparison {
  private final Provenance provenance;
  private final List<RunResult> runs;

  Comparison(Provenance provenance, List<RunResult> runs) {
    this.provenance = provenance;
    this.runs = List.copyOf(runs);
  }

  /** The rigid, the non-rotating and the rotating run, in that order. */
  public List<RunResult> runs() {
    return runs;
  }

  /** Stores the runs as one HDF5 file. If that fails, an earlier file of the name stays whole. */
  public void write(Path file) throws IOException {
    ResultGroup root = new ResultGroup();
    provenance.fill(root);
    runs.forEach(run -> run.fill(root.group(run.model().word())));
    ResultFile.write(file, "compare", root);
  }
}
