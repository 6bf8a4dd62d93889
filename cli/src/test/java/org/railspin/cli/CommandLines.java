package org.railspin.cli;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the railspin commands that a text shows. */
final class CommandLines {
  private static final Pattern COMMAND =
      Pattern.compile("^(?:#   |\\./)?railspin (.*?)(?: +#.*)?$", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  private CommandLines() {}

  /** The arguments of each command that starts a line, or an indented comment. */
  static List<List<String>> in(String text) {
    return COMMAND
        .matcher(text.replaceAll("\\\\\n#?", " "))
        .results()
        .map(
            line ->
                WORD.matcher(line.group(1))
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 2 : 1))
                    .toList())
        .toList();
  }
}
