package org.copse.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A solver in a contest.
 *
 * @param command for the shell. It gets the instance on stdin, and its path for {@code {}}.
 * @param problems the header words of the instances that it takes; empty for all
 */
public record Entrant(String name, String command, Set<String> problems) {
  boolean takes(String problem) {
    return problems.isEmpty() || problems.contains(problem);
  }

  /** The path is an argument of the shell, so no character in it is ever read as code. */
  List<String> words(Path instance) {
    return List.of("sh", "-c", command.replace("{}", "\"$1\""), "sh", instance.toString());
  }

  /** Returns the shell's line for these words. */
  public static String line(List<String> words) {
    return words.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
