package org.railspin.output;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A group of an open result file. A dataset is read when it is asked for and is not kept, so that
 * memory holds one at a time. What is missing or of the wrong shape counts as damage.
 */
public final class StoredGroup {
  /** Deflate packs no tighter than this, so a larger dataset cannot be in the file. */
  private static final long TIGHTEST_PACKING = 1032;

  private static final int DEEPEST = 12;

  /** A comparison with the most axles and sensors has under a third of this. */
  private static final int MOST_GROUPS = 20_000;

  /** Alphabetical, but with axle 2 before axle 10. */
  private static final Comparator<String> ORDER =
      Comparator.<String>comparingInt(name -> name.matches("\\d+") ? name.length() : 0)
          .thenComparing(Comparator.naturalOrder());

  private final Path file;
  private final Group group;

  StoredGroup(Path file, Group group) {
    this.file = file;
    this.group = group;
  }

  /** Whether there is a group or a dataset at this path. */
  public boolean has(String path) {
    return find(path) != null;
  }

  public StoredGroup group(String path) {
    if (find(path) instanceof Group found) {
      return new StoredGroup(file, found);
    }
    throw damaged("the group " + group.getPath() + path + " is missing");
  }

  /** The names of the groups directly in this one, sorted. */
  public List<String> groups() {
    return names(Group.class);
  }

  /** The names of the datasets directly in this one, sorted. */
  public List<String> datasets() {
    return names(Dataset.class);
  }

  /** The paths of all vectors of this length, at any depth. */
  public List<String> vectorsOfLength(int length) {
    List<String> found = new ArrayList<>();
    collect("", length, 0, new int[1], found);
    return found;
  }

  private void collect(String prefix, int length, int depth, int[] seen, List<String> found) {
    if (depth > DEEPEST || ++seen[0] > MOST_GROUPS) {
      throw damaged("its groups hold each other, or are too many or too deep");
    }
    for (String name : datasets()) {
      int[] shape = shape(name);
      if (shape.length == 1 && shape[0] == length) {
        found.add(prefix + name);
      }
    }
    groups().forEach(n -> group(n).collect(prefix + n + "/", length, depth + 1, seen, found));
  }

  /** The lengths of a dataset, without reading it: none for a number or a text. */
  public int[] shape(String path) {
    return guarded(file, dataset(path)::getDimensions);
  }

  public double number(String path) {
    return read(path, Double.class, "a number");
  }

  public double[] vector(String path) {
    return read(path, double[].class, "a vector");
  }

  public double[][] matrix(String path) {
    return read(path, double[][].class, "a matrix");
  }

  public String text(String path) {
    return read(path, String.class, "a text");
  }

  /** The lines of a text; none if it is absent. */
  public List<String> lines(String path) {
    return has(path) ? text(path).lines().toList() : List.of();
  }

  /** A dataset's unit, as stored; empty if it has none. */
  public String unit(String path) {
    return attribute(dataset(path), "units");
  }

  /** An attribute of this group, as text; empty if it is absent. */
  public String attribute(String name) {
    return attribute(group, name);
  }

  /** The refusal of a file whose content does not hold together. */
  public UnreadableResultException damaged(String why) {
    return damaged(file, why, null);
  }

  /** The refusal of a file that holds something unknown, such as {@code format 2}. */
  public UnreadableResultException newer(String what) {
    return new UnreadableResultException(
        "%s holds %s, written by railspin %s, which this railspin %s cannot show; use a newer one"
            .formatted(file, what, attribute("railspin_version"), Product.version()),
        null);
  }

  private String attribute(Node node, String name) {
    return guarded(
        file,
        () -> {
          Attribute found = node.getAttribute(name);
          return found == null || !found.isScalar() ? "" : String.valueOf(found.getData());
        });
  }

  private <T> T read(String path, Class<T> type, String expected) {
    Dataset dataset = dataset(path);
    if (guarded(file, () -> dataset.getSizeInBytes() / TIGHTEST_PACKING > fileSize())) {
      throw damaged(dataset.getPath() + " is larger than the file");
    }
    Object values;
    try {
      values = dataset.getData();
    } catch (RuntimeException failure) {
      throw damaged(file, dataset.getPath() + " cannot be read", failure);
    } catch (OutOfMemoryError failure) {
      throw new UnreadableResultException(
          "%s: %s does not fit in the memory that Java may use; allow more with RAILSPIN_JAVA_OPTS=-Xmx<size>"
              .formatted(file, dataset.getPath()),
          failure);
    }
    if (!type.isInstance(values)) {
      throw damaged(dataset.getPath() + " is not " + expected);
    }
    String sum = attribute(dataset, Checksum.ATTRIBUTE);
    if (!sum.isEmpty() && !sum.equals(Long.toString(Checksum.of(values)))) {
      throw damaged(dataset.getPath() + " has changed since it was written");
    }
    return type.cast(values);
  }

  private long fileSize() {
    return group.getHdfFile().size();
  }

  private Dataset dataset(String path) {
    if (find(path) instanceof Dataset found) {
      return found;
    }
    throw damaged("the dataset " + group.getPath() + path + " is missing");
  }

  /** Follows no links, which could lead to other files. */
  private @Nullable Node find(String path) {
    Node node = group;
    for (String name : path.split("/", -1)) {
      node = node instanceof Group parent ? children(parent).get(name) : null;
    }
    return node;
  }

  private List<String> names(Class<? extends Node> type) {
    return children(group).entrySet().stream()
        .filter(child -> type.isInstance(child.getValue()))
        .map(Map.Entry::getKey)
        .sorted(ORDER)
        .toList();
  }

  private Map<String, Node> children(Group parent) {
    return guarded(file, parent::getChildren);
  }

  /**
   * Reads some of the file's structure. jhdf meets damage with unchecked exceptions of every kind,
   * and allocates whatever length a header claims before it checks that header.
   */
  static <T> T guarded(Path file, Supplier<T> access) {
    try {
      return access.get();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      throw damaged(file, "it is cut short, or its HDF5 structure is broken", failure);
    }
  }

  private static UnreadableResultException damaged(
      Path file, String why, @Nullable Throwable cause) {
    return new UnreadableResultException(
        file + " is damaged: " + why + "; copy it again, or repeat the command that made it",
        cause);
  }
}
