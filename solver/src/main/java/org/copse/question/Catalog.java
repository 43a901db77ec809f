package org.copse.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The problems that a command knows. The first is asked of a graph file when none is named. */
public record Catalog(List<Problem> problems) {
  public Catalog with(Problem problem) {
    return new Catalog(Stream.concat(problems.stream(), Stream.of(problem)).toList());
  }

  public Optional<Problem> named(String word) {
    for (Problem problem : problems) {
      if (problem.word().equals(word)) {
        return Optional.of(problem);
      }
    }
    return Optional.empty();
  }

  public List<String> words() {
    return problems.stream().map(Problem::word).toList();
  }
}
