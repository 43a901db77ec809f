package org.copse.problem.path.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.copse.checker.Verdict;
import org.copse.generate.Families;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;
import org.copse.testing.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathSearchTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void threadsShareTheTreeWithoutLosingOrRepeatingANode(boolean floods) {
    PathQuestion question = Families.hubs(2, 3, 8, false, 1);
    Set<Long> counts = new HashSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      try (Run run = Solved.run(settings -> settings.threads = threads)) {
        PathSearch search =
            new PathSearch(
                question,
                null,
                floods,
                Question.NONE,
                Long.MAX_VALUE,
                (path, weight) -> weight,
                run);
        assertTrue(search.run(threads));
        counts.add(search.nodes());
      }
    }
    assertEquals(1, counts.size());
    long nodes = counts.iterator().next();
    assertEquals(Verdict.Kind.VERIFIED, replay(question, nodes, floods));
    assertEquals(Verdict.Kind.INVALID, replay(question, nodes - 1, floods));
  }

  private static Verdict.Kind replay(PathQuestion question, long nodes, boolean floods) {
    List<String> lines =
        Proof.header(question).then(PathSearch.replay(nodes, floods, null)).lines();
    return Solved.check(Solved.write(question), "s INFEASIBLE\nx " + String.join("\nx ", lines))
        .kind();
  }
}
