package org.railspin.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.railspin.numerics.Arguments.require;

import io.jhdf.api.WritableGroup;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railspin.dynamics.Recording;

/**
 * A group of a result file, being filled. A path with slashes creates the groups on its way. Arrays
 * are kept, not copied. What jhdf would store wrongly without a word is refused.
 */
public final class ResultGroup {
  /** jhdf corrupts a file with an attribute above 64 kB. */
  private static final int LONGEST_ATTRIBUTE = 60_000;

  private final Map<String, ResultGroup> groups = new LinkedHashMap<>();
  private final Map<String, Dataset> datasets = new LinkedHashMap<>();
  private final Map<String, Object> attributes = new LinkedHashMap<>();

  private record Dataset(Object values, @Nullable String unit) {}

  /** The group at this path, made if it is new. */
  public ResultGroup group(String path) {
    ResultGroup group = this;
    for (String name : path.split("/", -1)) {
      require(!name.isEmpty() && !group.datasets.containsKey(name), "bad group path: " + path);
      group = group.groups.computeIfAbsent(name, unused -> new ResultGroup());
    }
    return group;
  }

  /** Adds a number. The unit of a pure number is "1". */
  public ResultGroup put(String path, double value, String unit) {
    return add(path, value, unit);
  }

  /** Adds a vector, which may not be empty. */
  public ResultGroup put(String path, double[] values, String unit) {
    require(values.length > 0, path + " is empty");
    return add(path, values, unit);
  }

  /** Adds a matrix, which may be neither empty nor ragged. */
  public ResultGroup put(String path, double[][] rows, String unit) {
    require(rows.length > 0 && rows[0].length > 0, path + " is empty");
    for (double[] row : rows) {
      require(row.length == rows[0].length, path + " is ragged");
    }
    return add(path, rows, unit);
  }

  /** Adds a text of any length, as a UTF-8 dataset. */
  public ResultGroup putText(String path, String text) {
    return add(path, text, null);
  }

  /** Adds {@code time} and every stored channel. */
  public ResultGroup put(Recording recording) {
    put("time", recording.time(), "s");
    for (Recording.Series series : recording.series()) {
      put(series.name(), series.values(), series.unit());
    }
    return this;
  }

  /** Sets an attribute to a short text. */
  public ResultGroup attribute(String name, String text) {
    require(text.getBytes(UTF_8).length <= LONGEST_ATTRIBUTE, "attribute too long: " + name);
    attributes.put(name, text);
    return this;
  }

  /** Sets an attribute to a whole number. */
  public ResultGroup attribute(String name, int value) {
    attributes.put(name, value);
    return this;
  }

  private ResultGroup add(String path, Object values, @Nullable String unit) {
    int slash = path.lastIndexOf('/');
    ResultGroup parent = slash < 0 ? this : group(path.substring(0, slash));
    String name = path.substring(slash + 1);
    require(
        !parent.groups.containsKey(name) && !parent.datasets.containsKey(name), path + " twice");
    parent.datasets.put(name, new Dataset(values, unit));
    return this;
  }

  void copyTo(WritableGroup target) {
    attributes.forEach(target::putAttribute);
    datasets.forEach(
        (name, dataset) -> {
          var written = target.putDataset(name, dataset.values());
          written.putAttribute(Checksum.ATTRIBUTE, Checksum.of(dataset.values()));
          if (dataset.unit() != null) {
            written.putAttribute("units", dataset.unit());
          }
        });
    groups.forEach((name, group) -> group.copyTo(target.putGroup(name)));
  }
}
