package org.copse.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copse.checker.cuts.CycleProgram;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rejected;
import org.copse.checker.proof.Step;
import org.junit.jupiter.api.Test;

/**
 * Plants a witness in a random graph, and branches down to the leaf that holds only it. Whatever
 * cut the checker admits must hold there, so no ray may close that leaf.
 */
class CutRowsTest {
  private static final int GRAPHS = 200 * Integer.getInteger("copse.scale", 1);
  private static final int CUTS = 25;
  private static final int FREE = -1;

  /** A proof that has closed the leaf still lacks its sibling. */
  private static final String CLOSED = "the proof ends too early";

  @Test
  void everyAdmittedCutHoldsForEveryWitness() throws IOException {
    Set<String> admitted = new TreeSet<>();
    for (int seed = 0; seed < GRAPHS; seed++) {
      Planted planted = new Planted(seed);
      for (int i = 0; i < CUTS; i++) {
        String cut = planted.randomCut();
        String end = planted.outcome(cut + "\n", "ray " + (planted.ownRows() + 1) + " 1", 0);
        if (!end.startsWith("line 2,")) {
          assertTrue(end.contains("show no contradiction"), seed + ": " + cut + ": " + end);
          admitted.add(cut.split(" ")[0]);
        }
      }
    }
    assertEquals(Set.of("blossom", "capacity", "edge", "escape", "small", "subtour"), admitted);
  }

  @Test
  void everyWitnessIsAPointOfTheSameCost() throws IOException {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Planted planted = new Planted(seed);
      assertEquals(CLOSED, planted.outcome("", "dual 0", planted.cost), "seed " + seed);
      assertTrue(planted.outcome("", "dual 0", planted.cost + 1).contains("does not reach"));
      for (int row = 1; row <= planted.ownRows(); row++) {
        for (int sign : List.of(1, -1)) {
          String end = planted.outcome("", "ray " + row + " " + sign, 0);
          boolean isInequality = row == planted.ownRows() && !planted.exact;
          assertTrue(
              end.contains(isInequality && sign < 0 ? "is not in" : "no contradiction"), end);
        }
      }
    }
  }

  /** A claim, a witness that refutes it, and the branches that lead to that witness. */
  private static final class Planted {
    final boolean exact;
    long cost;
    private final Random random;
    private final boolean path;
    private final boolean arcs;
    private final int vertices;
    private final CycleProgram.Witnesses claim;
    private final String line;
    private String branches = "";

    Planted(int seed) throws IOException {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      path = random.nextBoolean();
      exact = random.nextBoolean();
      boolean symmetric = random.nextBoolean();
      arcs = !symmetric || random.nextInt(4) == 0;
      int least = path || arcs ? 2 : 3;
      int n = least + 1 + random.nextInt(4);
      int size = least + random.nextInt(n - least + 1);
      vertices = n + (path ? 1 : 0);
      List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(order, random);
      List<Integer> cycle = new ArrayList<>(order.subList(0, size));
      int from = random.nextBoolean() ? cycle.get(0) : FREE;
      int to = path && random.nextBoolean() ? cycle.get(size - 1) : FREE;
      if (path) {
        cycle.add(n);
      }
      boolean[][] used = new boolean[vertices][vertices];
      for (int i = 0; i < cycle.size(); i++) {
        used[cycle.get(i)][cycle.get((i + 1) % cycle.size())] = true;
      }
      Graph graph = graphAround(n, used, symmetric);
      cost = exact ? cost : -size;
      int k = exact ? size : least + random.nextInt(size - least + 1);
      claim = new CycleProgram.Witnesses(graph, k, exact, from, to);
      String allowed = exact ? "" : " " + (least + random.nextInt(k - least + 1));
      line = (arcs ? "cuts arcs" : "cuts edges") + allowed + "\n";
      List<Boolean> point = point(cycle, used);
      for (int column = 0; column < point.size(); column++) {
        String branch = "branch " + (column + 1) + (point.get(column) ? " 1\n" : " 0\n");
        branches += outcome("", branch, 0).contains("fixed already") ? "" : branch;
      }
    }

    private Graph graphAround(int n, boolean[][] used, boolean symmetric) {
      Graph.Builder graph = new Graph.Builder();
      for (int u = 0; u < n; u++) {
        for (int v = symmetric ? u + 1 : 0; v < n; v++) {
          int uses = (used[u][v] ? 1 : 0) + (symmetric && used[v][u] ? 1 : 0);
          long weight = random.nextInt(19) - 9;
          if (uses > 0 || random.nextInt(3) > 0) {
            cost += uses * weight;
            graph.add(u, v, weight);
            graph.add(symmetric ? v : u, symmetric ? u : v, weight);
          }
        }
      }
      return graph.build(n);
    }

    /** Numbers the columns as the manual does. */
    private List<Boolean> point(List<Integer> cycle, boolean[][] used) {
      List<Boolean> point = new ArrayList<>();
      IntStream.range(0, vertices).forEach(v -> point.add(cycle.contains(v)));
      for (int u = 0; u < vertices; u++) {
        for (int v = arcs ? 0 : u + 1; v < vertices; v++) {
          if (hasArc(u, v) || (!arcs && hasArc(v, u))) {
            point.add(used[u][v] || (!arcs && used[v][u]));
          }
        }
      }
      return point;
    }

    private boolean hasArc(int u, int v) {
      int hub = claim.graph().n();
      if (u == hub || v == hub) {
        int end = u == hub ? claim.from() : claim.to();
        return u != v && (end == FREE || end == Math.min(u, v));
      }
      return claim.graph().arc(u, v) >= 0;
    }

    int ownRows() {
      return (arcs ? 2 : 1) * vertices + 1;
    }

    String randomCut() {
      String set =
          IntStream.rangeClosed(1, vertices)
              .filter(v -> random.nextBoolean())
              .mapToObj(v -> " " + v)
              .collect(Collectors.joining());
      int teeth = 1 + random.nextInt(4);
      return switch (random.nextInt(6)) {
        case 0 -> "edge" + anyVertices(2);
        case 1 -> "subtour" + anyVertices(2) + set;
        case 2 -> "small" + anyVertices(1) + set;
        case 3 -> "capacity" + anyVertices(1) + set;
        case 4 -> "escape" + anyVertices(1) + set;
        default -> "blossom " + teeth + anyVertices(2 * teeth) + set;
      };
    }

    private String anyVertices(int count) {
      return random
          .ints(count, 1, vertices + 1)
          .mapToObj(v -> " " + v)
          .collect(Collectors.joining());
    }

    /** Returns why the checker refuses these cuts, the branches, and one more line. */
    String outcome(String cuts, String last, long limit) throws IOException {
      ProofDriver proof =
          new ProofDriver(MeterTest.steps(line + cuts + branches + last), Long.MAX_VALUE);
      Step first = proof.next();
      Rejected end =
          assertThrows(
              Rejected.class,
              () -> {
                if (path) {
                  CycleProgram.checkPaths(first, claim, limit, proof);
                } else {
                  CycleProgram.checkCycles(first, claim, limit, proof);
                }
              });
      return String.valueOf(end.getMessage());
    }
  }
}
