package org.railspin.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** What a user waits for: whole commands, by the clock. */
public final class Waiting {
  private static final String FLAT = "examples/wheel-flat.yaml";

  private final Path scratch;
  private int launches;

  private Waiting(Path scratch) {
    this.scratch = scratch;
  }

  /** Runs from the root of a checkout. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Waiting(Files.createTempDirectory(Path.of("benchmarks/target"), "waiting")).measure();
  }

  private void measure() throws IOException, InterruptedException {
    System.out.println("\nWhole commands, s, and times --version");
    double start = median(Map.of(), "--version");
    show("--version", start, start);
    show("first example, wheelset not cached", seconds(Map.of(), "run " + FLAT + " -o OUT"), start);
    show("first example", median(Map.of(), "run " + FLAT + " -o OUT"), start);
    show(
        "receptance, 1000 points",
        median(
            Map.of(), "receptance examples/wheelset.yaml --of wheelset --frequencies 1:5000:1000"),
        start);
    show(
        "Campbell diagram, 50 speeds",
        median(Map.of(), "modes examples/wheelset.yaml --speeds 0km/h:400km/h:50"),
        start);
    show("modes", median(Map.of(), "modes examples/wheelset.yaml"), start);
    show("rotor ring", median(Map.of(), "rotor ring examples/rotor-ring.yaml"), start);
    String tenKilometres =
        "run examples/corrugation-193mm.yaml --set solver.method=split --set distance=10km -o OUT";
    show(
        "10 km in a heap of 1 GB",
        seconds(Map.of("RAILSPIN_JAVA_OPTS", "-Xmx1g"), tenKilometres),
        start);
    String sweep =
        "sweep "
            + FLAT
            + " --set solver.method=split --set duration=40ms --vary speed=50km/h:300km/h:25 --vary defects.0.length=20mm:100mm:16 -o OUT --jobs ";
    System.out.println("\nA sweep of 400 flats, s, and times the first");
    double two = launch(Map.of(), "taskset -c 0,1 ./railspin " + sweep + 2);
    show("two cores", two, two);
    show("one core", launch(Map.of(), "taskset -c 0 ./railspin " + sweep + 1), two);
    show("one job, with a core for Java's compiler", seconds(Map.of(), sweep + 1), two);
  }

  private static void show(String name, double seconds, double start) {
    System.out.printf(Locale.ROOT, "  %-40s %8.2f %6.1f%n", name, seconds, seconds / start);
  }

  private double median(Map<String, String> variables, String line)
      throws IOException, InterruptedException {
    double[] times = new double[5];
    for (int i = 0; i < times.length; i++) {
      times[i] = seconds(variables, line);
    }
    Arrays.sort(times);
    return times[times.length / 2];
  }

  private double seconds(Map<String, String> variables, String line)
      throws IOException, InterruptedException {
    return launch(variables, "./railspin " + line);
  }

  private double launch(Map<String, String> variables, String line)
      throws IOException, InterruptedException {
    String output = scratch.resolve("out" + launches++).toString();
    ProcessBuilder builder = new ProcessBuilder(line.replace("OUT", output).split(" ", -1));
    builder.environment().putAll(variables);
    builder
        .environment()
        .put("RAILSPIN_CACHE", scratch.resolve("cache").toAbsolutePath().toString());
    builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    long begin = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("failed: " + line);
    }
    double seconds = (System.nanoTime() - begin) / 1e9;
    if (Files.isRegularFile(Path.of(output))) {
      Files.delete(Path.of(output));
    }
    return seconds;
  }
}
