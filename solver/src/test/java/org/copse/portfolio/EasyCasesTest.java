package org.copse.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.structure.AcyclicPaths;
import org.copse.question.Answer;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On forests and acyclic graphs no path problem needs a search. */
class EasyCasesTest {
  private static final int SAMPLES = 80 * Samples.SCALE;

  /** The most lines of a proof here: the header, presolve, and one rule that closes the claim. */
  private static final int SHORT_PROOF = 12;

  private enum Family {
    ACYCLIC,
    FOREST,
    /** Each edge of a forest is an arc one way, the other way, or both. */
    DIRECTED_FOREST
  }

  /** Each vertex is joined to some of the {@code span} before it in a hidden order. */
  private static Sample draw(Family family, int n, int span, boolean weighted, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    List<long[]> lines = new ArrayList<>();
    for (int i = 1; i < n; i++) {
      int edges = family == Family.ACYCLIC ? 1 + random.nextInt(3) : random.nextInt(n) > 0 ? 1 : 0;
      for (int edge = 0; edge < edges; edge++) {
        int tail = order.get(i - 1 - random.nextInt(Math.min(i, span)));
        int way = family == Family.DIRECTED_FOREST ? random.nextInt(4) : 0;
        int isArc = family == Family.FOREST ? 0 : 1;
        if (way != 1) {
          lines.add(new long[] {tail, order.get(i), random.nextInt(41) - 20, isArc});
        }
        if (way != 0) {
          lines.add(new long[] {order.get(i), tail, random.nextInt(41) - 20, isArc});
        }
      }
    }
    int from = random.nextBoolean() ? -1 : order.get(random.nextInt(1 + n / 4));
    int to = random.nextBoolean() ? -1 : order.get(n - 1 - random.nextInt(1 + n / 4));
    return new Sample(n, lines, weighted, 1, from, to);
  }

  private static Sample small(Family family, boolean weighted, int seed) {
    Random random = new Random(seed);
    return draw(family, 2 + random.nextInt(15), 3, weighted, random);
  }

  @ParameterizedTest
  @EnumSource
  void dynamicProgramAloneFindsAndBoundsTheLightestPathOfEverySize(Family family) {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Sample graph = small(family, seed % 4 > 0, seed);
      long[] lightest = graph.bruteForce();
      for (int k = 1; k <= graph.n(); k++) {
        String text = graph.asking(k, graph.from(), graph.to()).text();
        PathQuestion question = (PathQuestion) Solved.read(text).question();
        if (!question.failsCount()) {
          Incumbent incumbent = solvedByProgram(question);
          assertEquals(lightest[k] == Sample.NONE, !incumbent.hasWitness(), text);
          if (incumbent.hasWitness() && graph.weighted()) {
            String value = Solved.read(text).value(incumbent.upper());
            assertEquals(Long.toString(lightest[k]), value, text);
          }
        }
      }
    }
  }

  private static Incumbent solvedByProgram(PathQuestion question) {
    try (Run run = Solved.run(settings -> {})) {
      Incumbent incumbent = new Incumbent(question, run);
      AcyclicPaths.start(question, incumbent, run).advance(Meter.ample());
      assertTrue(incumbent.closed());
      return incumbent;
    }
  }

  @ParameterizedTest
  @EnumSource
  void longestPathIsProvedWithoutSearchForAnyEndsAndSize(Family family) {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Sample graph = small(family, false, seed);
      long[] lightest = graph.bruteForce();
      int most =
          IntStream.range(1, lightest.length)
              .filter(k -> lightest[k] != Sample.NONE)
              .max()
              .orElse(0);
      boolean presolve = seed % 2 == 0;
      for (int k : new int[] {0, Math.max(1, most), most + 1, most + 3}) {
        Solved solved =
            Solved.of(graph.text("longest", k == 0 ? "" : k), plain -> plain.presolve = presolve);
        assertEasy(solved);
        assertEquals(most >= Math.max(1, k), solved.answer().hasWitness(), solved::toString);
        if (k == 0 && most > 0) {
          solved.assertOptimum(most);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void largeQuestionsAreProvedWithoutRoomForATableOfWalks(Family family) {
    for (int seed = 0; seed < 4; seed++) {
      Sample drawn = draw(family, 1000, 4, true, new Random(seed));
      Sample free = drawn.asking(1, -1, -1);
      int[] longest = inLittleMemory(free.text("longest", "")).answer().witness().vertices();
      int from = seed % 2 == 0 ? -1 : longest[0];
      int to = seed < 2 ? -1 : longest[longest.length - 1];
      assertEasy(inLittleMemory(drawn.asking(longest.length * 9 / 10, from, to).text()));
      assertEasy(inLittleMemory(drawn.asking(1, from, to).text("longest", "")));
      for (String closed : List.of("cycle", "tour")) {
        Solved none = inLittleMemory(free.text(closed, 3 + 100 * seed));
        assertEasy(none);
        assertEquals(Answer.Status.INFEASIBLE, none.answer().status());
      }
    }
  }

  @Test
  void largeDetourOfAnImpossibleLengthIsRefutedWithoutSearch() {
    // A diamond takes one arc or three. The arc past them all keeps the graph from being bipartite.
    int diamonds = 120;
    List<long[]> lines = new ArrayList<>();
    for (int v = 0; v < 3 * diamonds; v++) {
      lines.add(new long[] {v, v + 1, 1, 1});
      if (v % 3 == 0) {
        lines.add(new long[] {v, v + 3, 1, 1});
      }
    }
    lines.add(new long[] {0, 3 * diamonds, 1, 1});
    Sample chain = new Sample(3 * diamonds + 1, lines, false, 1, 0, 3 * diamonds);
    Solved none = inLittleMemory(chain.text("detour", 2 * diamonds));
    assertEasy(none);
    assertEquals(Question.NONE, none.answer().value());
    Solved some = inLittleMemory(chain.text("detour", 2 * diamonds + 1));
    assertTrue(some.assertVerified().answer().hasWitness());
  }

  private static Solved inLittleMemory(String text) {
    return Solved.of(text, settings -> settings.memory = 1 << 18);
  }

  private static void assertEasy(Solved solved) {
    solved.assertVerified();
    assertTrue(solved.answer().proof().lines().size() <= SHORT_PROOF, solved::toString);
    for (String search : List.of("replay", "narrow", "sum-check", "stretches")) {
      assertFalse(solved.uses(search), solved::toString);
    }
  }
}
