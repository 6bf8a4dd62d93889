package org.railspin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** What the tests of sweeps share. */
final class SweepRig {
  /** A case that takes some milliseconds. */
  static final String TINY =
      """
      speed: 100 km/h
      duration: 10 ms
      wheelset: {mass: 1000 kg, rollInertia: 500 kg m2}
      track: {resolution: {sleepers: 16, wavesPerBay: 2, sleeperModes: 2}}
      defects: [{type: flat, length: 60 mm, at: 0.1 m}]
      solver: {method: split, leadIn: 1 ms}
      """;

  private SweepRig() {}

  /** The words that start railspin in another Java. */
  static Stream<String> railspin() {
    return Shell.java(Railspin.class, "-XX:+UseSerialGC");
  }

  /** The runs of a sweep's JSON, without the time that they took. */
  static List<ObjectNode> numbers(JsonNode sweep) {
    return sweep
        .path("runs")
        .valueStream()
        .map(run -> run.<ObjectNode>deepCopy().<ObjectNode>without("timing"))
        .toList();
  }

  /** The files of the cases that have ended. */
  static List<Path> stored(Path folder) throws IOException {
    Path cases = folder.resolve("state/cases");
    try (Stream<Path> files = Files.isDirectory(cases) ? Files.list(cases) : Stream.empty()) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + 180_000_000_000L;
    while (!condition.call()) {
      assertThat(System.nanoTime() - end).as("waiting for %s", what).isNegative();
      Thread.sleep(50);
    }
  }
}
