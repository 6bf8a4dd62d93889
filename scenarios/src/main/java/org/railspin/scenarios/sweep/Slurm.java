package org.railspin.scenarios.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.railspin.input.InputException;

/**
 * The cluster, through its commands. Each gets its arguments as they are, with no shell between.
 *
 * @param options for sbatch, such as {@code --partition=short}
 */
public record Slurm(List<String> options) {
  private static final int PATIENCE_SECONDS = 120;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  /**
   * A task that is waiting or running.
   *
   * @param name of its job
   * @param index in its array
   */
  record Task(String name, String index) {}

  private record Reply(boolean succeeded, String text) {}

  /** The most tasks in one array. */
  int arrayLimit() throws IOException {
    int limit =
        ARRAY_LIMIT
            .matcher(ask("scontrol", "show", "config"))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(0);
    if (limit == 0) {
      throw new IOException(
          "this cluster allows no job arrays; run the sweep without --slurm in one job");
    }
    return limit;
  }

  /** The user's tasks that have not ended. */
  List<Task> activeTasks() throws IOException {
    return ask(
            "squeue",
            "--me",
            "--all",
            "--noheader",
            "--array",
            "--format=%K %j",
            "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED,COMPLETING,REQUEUED")
        .lines()
        .map(line -> line.strip().split(" ", 2))
        .filter(fields -> fields.length == 2)
        .map(fields -> new Task(fields[1], fields[0]))
        .toList();
  }

  /** Submits a script as an array, and returns the job's number. */
  String submit(Path script, String name, int tasks) throws IOException {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=" + name));
    command.add("--array=0-" + (tasks - 1));
    // Slurm would read a % or a backslash in a log's path as a pattern, so the script redirects.
    command.add("--output=/dev/null");
    command.addAll(options);
    command.add(script.toAbsolutePath().toString());
    Reply reply = run(command);
    if (!reply.succeeded()) {
      throw new InputException(
          "Slurm refused the job: "
              + reply.text().strip()
              + "\ncheck --partition, --account, --time and --jobs; if there are too many tasks, raise --chunk");
    }
    return reply
        .text()
        .strip()
        .lines()
        .reduce((first, last) -> last)
        .orElse("")
        .replaceFirst(";.*", "");
  }

  private static String ask(String... command) throws IOException {
    Reply reply = run(List.of(command));
    if (!reply.succeeded()) {
      throw new IOException(command[0] + " failed: " + reply.text().strip());
    }
    return reply.text();
  }

  private static Reply run(List<String> command) throws IOException {
    Path output = Files.createTempFile("railspin-", ".txt");
    try {
      Process process = start(command, output);
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new IOException(
            command.get(0) + " did not answer in " + PATIENCE_SECONDS + " s; try again later");
      }
      return new Reply(process.exitValue() == 0, new String(Files.readAllBytes(output), UTF_8));
    } catch (InterruptedException stopped) {
      throw Workers.interrupted(stopped);
    } finally {
      Files.deleteIfExists(output);
    }
  }

  private static Process start(List<String> command, Path output) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    // A user's own filters would hide tasks, which would then be submitted twice.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    try {
      return builder.start();
    } catch (IOException missing) {
      throw new InputException(
          "--slurm: "
              + command.get(0)
              + " was not found; run this on a login node of the cluster, or leave out --slurm",
          missing);
    }
  }
}
