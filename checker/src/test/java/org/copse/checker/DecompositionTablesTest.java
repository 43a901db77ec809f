package org.copse.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copse.checker.read.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule narrow, in any order, agrees with a search through all paths. */
class DecompositionTablesTest {
  private static final int GRAPHS = 120;
  private static final int MOST_VERTICES = 7;
  private static final String AMPLE = "1000000000";

  @ParameterizedTest
  @CsvSource({"longest, e", "longest, a", "cycle, e", "cycle, a"})
  void narrowRefutesOneVertexMoreThanTheLongestWitnessAndNotThatItself(String problem, String line)
      throws IOException {
    Random random = new Random(problem.hashCode() + line.hashCode());
    boolean cycle = problem.equals("cycle");
    int fewest = !cycle ? 1 : line.equals("a") ? 2 : 3;
    int refuted = 0;
    int caught = 0;
    for (int round = 0; round < GRAPHS; round++) {
      int n = 2 + random.nextInt(MOST_VERTICES - 1);
      boolean[][] arc = new boolean[n][n];
      List<String> edges = randomEdges(arc, line, random);
      int from = cycle || random.nextBoolean() ? Question.FREE : random.nextInt(n);
      int to = cycle || random.nextBoolean() ? Question.FREE : random.nextInt(n);
      String body = String.join("", edges) + endLine("s", from) + endLine("t", to);
      int longest = 0;
      for (int start = 0; start < n; start++) {
        if (from == Question.FREE || from == start) {
          longest = Math.max(longest, longest(arc, start, 1 << start, cycle ? start : to, cycle));
        }
      }
      // A file without an a line is undirected, and then a cycle has three vertices.
      int least = cycle && edges.isEmpty() ? 3 : fewest;
      for (int k = Math.max(least, longest); k <= Math.min(n, Math.max(least, longest + 1)); k++) {
        String instance = "p " + problem + " " + n + " " + edges.size() + " " + k + "\n" + body;
        String proof = "narrow " + AMPLE + " " + randomOrder(n, random);
        Verdict verdict = refute(instance, proof);
        if (k > longest) {
          assertEquals(Verdict.Kind.VERIFIED, verdict.kind(), instance + proof);
          refuted++;
        } else {
          assertTrue(verdict.reason().contains("there is such a"), instance + proof);
          caught++;
        }
      }
    }
    assertTrue(Math.min(refuted, caught) > GRAPHS / 5, refuted + " and " + caught);
  }

  @Test
  void twoDisjointCyclesAreNotOne() throws IOException {
    String triangles = "p cycle 6 6 4\n1 2\n2 3\n3 1\n4 5\n5 6\n6 4\n";
    assertEquals(Verdict.Kind.VERIFIED, refute(triangles, "narrow 999 1 4 2 5 3 6").kind());
  }

  @ParameterizedTest
  @CsvSource({
    "narrow 9999 2 2 3 4 5 6 7 8 9 10 11 12 13, listed twice",
    "narrow 9999 2 3, is missing",
    "narrow 9999999 13 1 2 3 4 5 6 7 8 9 10 11 12, more than 12 vertices",
    "narrow 5 1 2 3 4 5 6 7 8 9 10 11 12 13, more work than declared"
  })
  void badOrderOrTooLittleWorkIsInvalid(String proof, String reason) throws IOException {
    Verdict verdict = refute("p cycle 13 12 3\n" + HostileGraphs.star(13), proof);
    assertEquals(Verdict.Kind.INVALID, verdict.kind());
    assertTrue(verdict.reason().contains(reason), verdict.reason());
  }

  private static List<String> randomEdges(boolean[][] arc, String line, Random random) {
    boolean directed = line.equals("a");
    double density = 0.2 + 0.5 * random.nextDouble();
    List<String> edges = new ArrayList<>();
    for (int u = 0; u < arc.length; u++) {
      for (int v = directed ? 0 : u; v < arc.length; v++) {
        if (u != v && random.nextDouble() < density) {
          arc[u][v] = true;
          arc[v][u] |= !directed;
          edges.add(line + " " + (u + 1) + " " + (v + 1) + "\n");
        }
      }
    }
    return edges;
  }

  /** Returns the most vertices of an extension that ends at the target, or that closes to it. */
  private static int longest(boolean[][] arc, int last, int visited, int target, boolean cycle) {
    boolean ends = cycle ? arc[last][target] : target == Question.FREE || target == last;
    int most = ends ? Integer.bitCount(visited) : 0;
    for (int v = 0; v < arc.length; v++) {
      if (arc[last][v] && (visited >> v & 1) == 0) {
        most = Math.max(most, longest(arc, v, visited | 1 << v, target, cycle));
      }
    }
    return most;
  }

  private static String endLine(String word, int v) {
    return v == Question.FREE ? "" : word + " " + (v + 1) + "\n";
  }

  private static String randomOrder(int n, Random random) {
    List<String> order =
        IntStream.rangeClosed(1, n)
            .mapToObj(Integer::toString)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, random);
    return String.join(" ", order);
  }

  private static Verdict refute(String instance, String proof) throws IOException {
    return MeterTest.refute(instance, proof, Long.MAX_VALUE);
  }
}
