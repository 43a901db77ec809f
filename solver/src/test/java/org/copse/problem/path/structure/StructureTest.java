package org.copse.problem.path.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.copse.checker.Verdict;
import org.copse.generate.Families;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.run.Run;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static Solved prove(int n, int k, Consumer<BiConsumer<Integer, Integer>> edges) {
    GraphBuilder builder = new GraphBuilder();
    edges.accept((u, v) -> builder.add(u, v, 1, false));
    return prove(new PathQuestion(builder.build(n, false), k));
  }

  private static Solved prove(PathQuestion question) {
    return Solved.of(Solved.write(question), settings -> settings.presolve = false)
        .assertOptimum(Sample.NONE)
        .assertVerified();
  }

  @Test
  void smallSideOfACompleteBipartiteGraphIsASeparator() {
    assertTrue(
        prove(45, 42, add -> IntStream.range(0, 500).forEach(i -> add.accept(i % 25, 25 + i / 25)))
            .uses("separator"));
  }

  @Test
  void hubsOverShortPiecesAreProvedAtAnyK() {
    Solved solved = prove(Families.hubs(10, 4, 400, false, 1));
    assertTrue(solved.uses("separator") && solved.uses("parts") && solved.uses("replay"));
  }

  @Test
  void treeIsBoundedByItsBlockTree() {
    assertTrue(
        prove(364, 12, add -> IntStream.range(1, 364).forEach(v -> add.accept(v, (v - 1) / 3)))
            .uses("blocks"));
  }

  /**
   * Three copies of K(10,60) share a vertex of the large side, so a path has at most 41 vertices.
   */
  @Test
  void blockThatIsTooLargeToReplayRestsOnASeparator() {
    Solved solved =
        prove(
            208,
            42,
            add ->
                IntStream.range(0, 1800)
                    .forEach(
                        i ->
                            add.accept(
                                1 + i / 600 * 69 + i % 10,
                                i % 600 < 10 ? 0 : i / 600 * 69 + 10 + i % 600 / 10)));
    assertTrue(solved.uses("blocks") && solved.uses("separator"), solved::text);
  }

  /** Whatever ceiling the search finds, down to the longest path itself, the checker accepts. */
  @Test
  void everyCeilingOnGluedRandomGraphsIsVerified() {
    int nested = 0;
    for (int seed = 0; seed < 60 * Samples.SCALE; seed++) {
      Random random = new Random(seed);
      GraphBuilder builder = new GraphBuilder();
      int n = 2;
      boolean directed = seed % 3 == 0;
      while (n < 200) {
        int size = 1 + random.nextInt(random.nextInt(4) == 0 ? 90 : 8);
        int core = 1 + random.nextInt(Math.min(size, 4));
        for (int i = 0; i < 2 * size; i++) {
          builder.add(
              n + random.nextInt(core), n + random.nextInt(size), 1, directed && i % 4 == 0);
        }
        for (int i = random.nextInt(3); i >= 0; i--) {
          builder.add(
              random.nextInt(i == 0 ? n : 2), n + random.nextInt(size), 1, directed && i == 0);
        }
        n += size;
      }
      Graph graph = builder.build(n, directed);
      for (int k = n; k > 1; k -= 1 + k / 4) {
        PathQuestion question =
            new PathQuestion(graph, k, seed % 4 == 1 ? 0 : -1, seed % 5 == 1 ? 1 : -1);
        try (Run run = Solved.run(settings -> {})) {
          Incumbent incumbent = new Incumbent(question, run);
          Structure.refute(question, incumbent, 20_000_000, run);
          if (!incumbent.closed()) {
            break;
          }
          List<String> lines =
              Proof.header(question).then(incumbent.state().proved().proof()).lines();
          String answer = "s INFEASIBLE\nx " + String.join("\nx ", lines);
          Verdict verdict = Solved.check(Solved.write(question), answer);
          assertEquals(Verdict.Kind.VERIFIED, verdict.kind(), seed + " " + verdict + "\n" + answer);
          nested +=
              answer.matches("(?s).*x parts [^\n]*\nx (separator|blocks|condensation).*") ? 1 : 0;
        }
      }
    }
    assertTrue(nested > 20, nested + " proofs with rules within rules");
  }
}
