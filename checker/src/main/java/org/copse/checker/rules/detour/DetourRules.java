package org.copse.checker.rules.detour;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.DeclaredWork;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.Step;

/** The one rule for a {@link DetourClaim} that is not a rule for paths. */
final class DetourRules {
  static final Rules<DetourClaim> TABLE =
      new Rules<>(DetourClaim.class).closing("stretches", DetourRules::stretches);

  private DetourRules() {}

  /**
   * Of any surplus + 1 layers of equal distance from the start, a detour meets one only once. All
   * before that vertex is nearer, and all after it farther. So a detour falls into stretches of at
   * most 2 surplus + 1 edges, and only the vertex and the length so far matter to the next.
   */
  private static void stretches(Step step, DetourClaim claim, ProofDriver proof) {
    Graph graph = claim.graph();
    int from = claim.from();
    int to = claim.to();
    step.require(from != to && claim.asPath().k() <= graph.n(), "counting settles this");
    DeclaredWork work = proof.declaredWork(step);
    Meter meter = proof.meter();
    int[] depth = graph.distances(from);
    int[] left = graph.reversed().distances(to);
    int total = depth[to] + claim.surplus();
    int longest = Math.min(2 * claim.surplus() + 1, total);
    int[] path = new int[longest + 1];
    int[] nextArc = new int[longest + 1];
    int[] deepest = new int[longest + 1];
    boolean[] visited = new boolean[graph.n()];
    Set<Long> known = new HashSet<>(); // Numbers, as lists of two would often share a hash.
    int[] latest = new int[graph.n()]; // A length that is known at each vertex; it spares hashing.
    Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of(from, 0)));
    while (!open.isEmpty()) {
      List<Integer> start = open.pop();
      path[0] = start.get(0);
      int before = start.get(1);
      int layer = depth[path[0]];
      meter.charge(graph.degree(path[0]));
      nextArc[0] = graph.first()[path[0]];
      deepest[0] = layer;
      for (int edges = 0; edges >= 0; ) {
        if (edges == longest || nextArc[edges] == graph.first()[path[edges] + 1]) {
          visited[path[edges--]] = false;
          continue;
        }
        int v = graph.head()[nextArc[edges]++];
        int length = before + edges + 1;
        if (!visited[v] && depth[v] > layer && length + left[v] <= total) {
          work.spend(1);
          meter.charge(2 + graph.degree(v));
          step.require(v != to || length < total, "there is such a detour");
          if (depth[v] > deepest[edges] && depth[v] < depth[to] && latest[v] != length) {
            latest[v] = length;
            meter.charge(2 * Meter.OBJECT);
            if (known.add((long) length * graph.n() + v)) {
              open.push(List.of(v, length));
            }
          }
          if (v != to) {
            visited[v] = true;
            path[++edges] = v;
            nextArc[edges] = graph.first()[v];
            deepest[edges] = Math.max(deepest[edges - 1], depth[v]);
          }
        }
      }
    }
  }
}
