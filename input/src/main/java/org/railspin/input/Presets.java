package org.railspin.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lays a section's presets among the layers that users wrote. */
final class Presets {
  static final String KEY = "preset";

  private final Shape.Keys shape;
  private final String path;
  private final Findings findings;

  Presets(Shape.Keys shape, String path, Findings findings) {
    this.shape = shape;
    this.path = path;
    this.findings = findings;
  }

  /**
   * The layers, farthest first, with the nearest named preset just under the layer that names it,
   * and the default preset under all. {@code preset: null} turns both off.
   */
  List<Node.Mapping> expand(List<Node.Mapping> layers) {
    List<Node.Mapping> all = withNamed(layers);
    int naming = naming(layers);
    boolean off = naming >= 0 && layers.get(naming).entries().get(KEY) instanceof Node.Null;
    findings.removedValue |= off;
    if (shape.defaultPreset() != null && !off) {
      all.addAll(0, load(shape.defaultPreset()));
    }
    return all;
  }

  private List<Node.Mapping> withNamed(List<Node.Mapping> layers) {
    List<Node.Mapping> all = new ArrayList<>(layers);
    int at = naming(layers);
    if (at < 0) {
      return all;
    }
    Node name = Objects.requireNonNull(layers.get(at).entries().get(KEY));
    while (at > 0 && layers.get(at - 1).place().source().sharesLayerWith(name.place().source())) {
      at--;
    }
    try {
      if (name instanceof Node.Scalar word) {
        all.addAll(at, load(Spelling.choose(word.text(), shape.presets().keySet())));
      } else if (!(name instanceof Node.Null)) {
        throw new InputException("expected the name of a preset, but found " + name.description());
      }
    } catch (InputException e) {
      findings.fault(name.place(), Key.below(path, KEY), String.valueOf(e.getMessage()));
    }
    return all;
  }

  /** The nearest layer that names a preset, or -1. */
  private int naming(List<Node.Mapping> layers) {
    int at = shape.presets().isEmpty() ? -1 : layers.size() - 1;
    while (at >= 0 && !layers.get(at).entries().containsKey(KEY)) {
      at--;
    }
    return at;
  }

  /** A preset may itself start from another. */
  private List<Node.Mapping> load(String name) {
    Source source = new Source("preset " + name + " of " + path, Source.Origin.PRODUCT, List.of());
    String text = Objects.requireNonNull(shape.presets().get(name));
    return YamlReader.read(text, source, findings) instanceof Node.Mapping mapping
        ? withNamed(List.of(mapping))
        : List.of();
  }
}
