package org.railspin.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Follows a case's chain of {@code extends}. */
final class CaseFiles {
  static final String EXTENDS = "extends";
  private static final int LONGEST_CHAIN = 16;

  private final Findings findings;
  private final List<String> chain = new ArrayList<>();

  CaseFiles(Findings findings) {
    this.findings = findings;
  }

  /** One name for a file, whichever folder and links lead to it. */
  static Path absolute(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath();
    }
  }

  static Path folderOf(Path file) {
    return file.getParent() == null ? Path.of("") : file.getParent();
  }

  /** The layers of a file and its ancestors, farthest first. */
  List<Node> layers(Path file) {
    String text = YamlText.read(file, findings);
    findings.files.add(absolute(file));
    return layers(text, file.toString(), folderOf(file));
  }

  List<Node> layers(String text, String name, Path folder) {
    chain.add(name);
    Node node =
        YamlReader.read(text, new Source(name, Source.Origin.CASE, List.of(folder)), findings);
    if (node instanceof Node.Null) {
      throw new InputException(
          name + ": the case is empty; expected lines such as 'name: My case'");
    }
    if (!(node instanceof Node.Mapping mapping)) {
      throw new InputException(
          node.place()
              .says(
                  "",
                  "expected a case, with lines such as 'name: My case', but found "
                      + node.description()));
    }
    Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
    // Editors find a JSON Schema by this key.
    entries.remove("$schema");
    Node parent = entries.remove(EXTENDS);
    List<Node> layers =
        parent == null || parent instanceof Node.Null ? new ArrayList<>() : layers(parent(parent));
    layers.add(new Node.Mapping(mapping.place(), entries));
    return layers;
  }

  private Path parent(Node node) {
    try {
      if (!(node instanceof Node.Scalar name)) {
        throw new InputException(
            "expected the name of one case file, but found " + node.description());
      }
      Path file = node.place().source().locate(name.text());
      if (findings.files.contains(absolute(file))) {
        throw new InputException(
            "these cases extend each other in a cycle: "
                + String.join(" -> ", chain)
                + " -> "
                + file);
      }
      if (chain.size() >= LONGEST_CHAIN) {
        throw new InputException("a chain may hold at most " + LONGEST_CHAIN + " cases");
      }
      return file;
    } catch (InputException e) {
      throw new InputException(node.place().says(EXTENDS, String.valueOf(e.getMessage())), e);
    }
  }
}
