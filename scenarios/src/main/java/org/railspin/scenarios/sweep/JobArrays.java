package org.railspin.scenarios.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The job arrays of a sweep. Each has a folder, named as its job, with a file for each task. So the
 * queue itself tells which cases are under way, whatever became of the process that submitted them.
 */
public record JobArrays(SweepFolder folder, Slurm slurm) {
  private static final String PREFIX = "railspin-";
  private static final long LOOK_MILLISECONDS = 500;
  private static final long LONGEST_PAUSE_MILLISECONDS = 30_000;

  /** A busy controller may fail to answer so many times in a row. */
  private static final int MOST_SILENCES = 10;

  /**
   * A job array that has been submitted.
   *
   * @param job its number
   */
  public record Submission(String job, int tasks, int cases) {}

  /** Those of some cases that no waiting or running task holds. */
  public Batch notQueued(Batch batch) throws IOException {
    Set<String> queued = new HashSet<>();
    for (Slurm.Task task : activeTasks()) {
      Batch held =
          Batch.read(folder.jobs().resolve(task.name()).resolve("task-" + task.index() + ".json"));
      if (held.histories() || !batch.histories()) {
        held.items().forEach(item -> queued.add(item.fingerprint()));
      }
    }
    return batch.with(
        batch.items().stream().filter(item -> !queued.contains(item.fingerprint())).toList());
  }

  private List<Slurm.Task> activeTasks() throws IOException {
    return slurm.activeTasks().stream()
        .filter(task -> task.name().matches(PREFIX + "\\p{XDigit}+"))
        .filter(task -> Files.isDirectory(folder.jobs().resolve(task.name())))
        .toList();
  }

  /**
   * Submits cases as one array, unless there are none.
   *
   * @param chunk the cases in a task; more if the array would otherwise pass the cluster's limit
   * @param worker the command that runs the task whose file follows it
   */
  public Optional<Submission> submit(Batch batch, int chunk, List<String> worker)
      throws IOException {
    List<Batch.Item> items = batch.items();
    if (items.isEmpty()) {
      return Optional.empty();
    }
    int tasks = Math.min(slurm.arrayLimit(), (items.size() - 1) / chunk + 1);
    String name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path own = Files.createDirectories(folder.jobs().resolve(name)).toAbsolutePath();
    for (int task = 0; task < tasks; task++) {
      // Neighbours in a grid cost alike, so they are dealt out in turn.
      List<Batch.Item> share =
          IntStream.iterate(task, k -> k < items.size(), k -> k + tasks)
              .mapToObj(items::get)
              .toList();
      batch.with(share).write(own.resolve("task-" + task + ".json"));
    }
    Path script = Files.writeString(own.resolve("job.sh"), script(own, worker));
    return Optional.of(new Submission(slurm.submit(script, name, tasks), tasks, items.size()));
  }

  /** Holds paths only: the cases' values are in the tasks' files. */
  private static String script(Path own, List<String> worker) {
    return String.join(
        "\n",
        "#!/bin/sh",
        "set -eu",
        "task=" + quoted(own.resolve("task-").toString()) + "\"$SLURM_ARRAY_TASK_ID\"",
        "exec >>\"$task.log\" 2>&1",
        "cd " + quoted(Path.of("").toAbsolutePath().toString()),
        "exec "
            + worker.stream().map(JobArrays::quoted).collect(Collectors.joining(" "))
            + " \"$task.json\"",
        "");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  /** Waits until none of the sweep's tasks is left, and counts some cases as they end. */
  public void await(Batch batch, Tally tally) throws IOException {
    Set<String> left =
        batch.items().stream()
            .map(Batch.Item::fingerprint)
            .collect(Collectors.toCollection(HashSet::new));
    long pause = LOOK_MILLISECONDS;
    int silences = 0;
    boolean active = !left.isEmpty();
    while (active) {
      try {
        Thread.sleep(pause);
      } catch (InterruptedException stopped) {
        throw Workers.interrupted(stopped);
      }
      // The controller serves everyone, so it is asked ever less often.
      pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause + pause / 10);
      try {
        active = !activeTasks().isEmpty();
        silences = 0;
      } catch (IOException silence) {
        if (++silences == MOST_SILENCES) {
          throw silence;
        }
      }
      left.removeIf(
          name -> Files.exists(batch.histories() ? folder.history(name) : folder.result(name)));
      tally.count("on the cluster", batch.items().size() - left.size(), batch.items().size());
    }
  }
}
