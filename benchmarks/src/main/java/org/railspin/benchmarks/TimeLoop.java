package org.railspin.benchmarks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railspin.scenarios.Case;
import org.railspin.scenarios.RunResult;

/** The cost of the time loop: seconds per simulated second on one thread, after warm-up. */
public final class TimeLoop {
  private static final int REPEATS = 3;
  private static final String SPLIT = "solver.method=split";
  private static final String PEER = "benchmarks/cases/peer.yaml";
  private static final String CORRUGATION = "benchmarks/cases/corrugation.yaml";
  private static final String FLAT = "examples/wheel-flat.yaml";

  private TimeLoop() {}

  /** The argument, if any, is a peer's cost. */
  public static void main(String[] arguments) {
    double peer = arguments.length > 0 ? Double.parseDouble(arguments[0]) : Double.NaN;
    System.out.println("\nTime loop, s per simulated s, and times faster than the peer");
    show("peer case, split", cost(PEER, SPLIT), peer);
    show("peer case, Dormand-Prince", cost(PEER), peer);
    show("corrugation, rotating, split", cost(CORRUGATION, SPLIT), peer);
    show("corrugation, rotating, Dormand-Prince", cost(CORRUGATION), peer);
    show("the same on one rail only, split", cost(CORRUGATION, SPLIT, "defects.0.side=left"), peer);
    show("flat, rotating, split", cost(FLAT, SPLIT, "duration=0.5s"), peer);

    System.out.println("\nGrowth with the train: cost, and its ratio to axles times sleepers");
    double single = 0;
    for (String vehicle :
        List.of("{axleLoad: 109 kN}", "manchester", "{preset: manchester, count: 4}")) {
      RunResult run = fastest(CORRUGATION, SPLIT, "vehicle=" + vehicle);
      Matcher ring = Pattern.compile("sleepers: (\\d+)").matcher(run.resolvedCase());
      int sleepers = ring.find() ? Integer.parseInt(ring.group(1)) : 0;
      int axles = run.wheels().size() / 2;
      double each = cost(run) / axles / sleepers;
      single = single == 0 ? each : single;
      System.out.printf(
          Locale.ROOT,
          "  %2d axles, %3d sleepers %8.3f %6.2f%n",
          axles,
          sleepers,
          cost(run),
          each / single);
    }

    System.out.printf(
        Locale.ROOT, "%nTen times the duration costs %.2f times as much%n", growthWithDuration());
  }

  /** Both sides take equally long, in turns: the best of short runs would catch the calm spells. */
  private static double growthWithDuration() {
    Case once = Case.load(Path.of(CORRUGATION), SPLIT, "duration=5s", "solver.leadIn=0.1s");
    Case tenfold = Case.load(Path.of(CORRUGATION), SPLIT, "duration=50s", "solver.leadIn=0.1s");
    double shortRuns = 0;
    double longRuns = 0;
    for (int round = 0; round < REPEATS; round++) {
      for (int run = 0; run < 10; run++) {
        shortRuns += once.run().timing().solveSeconds();
      }
      longRuns += tenfold.run().timing().solveSeconds();
    }
    return 10 * longRuns / shortRuns;
  }

  private static void show(String name, double cost, double peer) {
    String ratio = Double.isNaN(peer) ? "" : String.format(Locale.ROOT, "%6.0f", peer / cost);
    System.out.printf(Locale.ROOT, "  %-40s %8.3f %s%n", name, cost, ratio);
  }

  private static double cost(String file, String... overrides) {
    return cost(fastest(file, overrides));
  }

  private static double cost(RunResult run) {
    return run.timing().solveSeconds() / run.timing().simulatedSeconds();
  }

  private static RunResult fastest(String file, String... overrides) {
    Case loaded = Case.load(Path.of(file), overrides);
    return Stream.generate(loaded::run)
        .limit(REPEATS)
        .min(Comparator.comparingDouble(TimeLoop::cost))
        .orElseThrow();
  }
}
