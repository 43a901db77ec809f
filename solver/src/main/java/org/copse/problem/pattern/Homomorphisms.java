package org.copse.problem.pattern;

import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.copse.run.Run;

/**
 * The lightest homomorphisms of the parts of a rooted pattern. A copy is a homomorphism, so these
 * bound what a partial copy can still become.
 */
public final class Homomorphisms {
  private static final long NEVER = Question.NONE;

  private final Shape.Rooted rooted;

  /** For each node and vertex: its subtree, with the node there. */
  private final long[][] inside;

  /** Its subtree and the edge above, with the parent there. */
  private final long[][] hanging;

  /** All but its subtree, with the node there. */
  private final long[][] outside;

  public Homomorphisms(Graph graph, Shape.Rooted rooted, PatternQuestion.Hosts hosts, Run run) {
    this.rooted = rooted;
    int k = rooted.order().length;
    run.requireMemory("the pattern's bounds", 24.0 * k * graph.n());
    inside = new long[k][graph.n()];
    hanging = new long[k][graph.n()];
    outside = new long[k][graph.n()];
    for (int i = k - 1; i >= 0; i--) {
      run.poll();
      int node = rooted.order()[i];
      for (int v = 0; v < graph.n(); v++) {
        inside[node][v] = hosts.allow(node, v) ? withChildren(node, 0, v, 0) : NEVER;
      }
      hanging[node] = spread(rooted.towards(node, graph), inside[node]);
    }
    for (int i = 1; i < k; i++) {
      int node = rooted.order()[i];
      int parent = rooted.parent()[node];
      long[] above = new long[graph.n()];
      Arrays.setAll(
          above,
          v ->
              inside[parent][v] == NEVER
                  ? NEVER
                  : plus(outside[parent][v], inside[parent][v] - hanging[node][v]));
      outside[node] = spread(rooted.towards(node, graph).reversed(), above);
    }
  }

  private static long plus(long a, long b) {
    return a == NEVER || b == NEVER ? NEVER : a + b;
  }

  private static long[] spread(Graph graph, long[] values) {
    long[] least = new long[graph.n()];
    for (int v = 0; v < least.length; v++) {
      least[v] = NEVER;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        least[v] = Math.min(least[v], plus(values[graph.head(arc)], graph.weight(arc)));
      }
    }
    return least;
  }

  private long withChildren(int node, int first, int v, long weight) {
    long total = weight;
    for (int i = first; i < rooted.children()[node].length; i++) {
      total = plus(total, hanging[rooted.children()[node][i]][v]);
    }
    return total;
  }

  /**
   * Returns a weight that no copy is under, or {@link Question#NONE} if there is no homomorphism.
   */
  public long lightest() {
    return Arrays.stream(inside[rooted.root()]).min().orElse(NEVER);
  }

  /**
   * Returns what a node at v, with the subtrees of its first few children, must weigh less than for
   * the whole to stay under the limit. That is {@link Long#MIN_VALUE} if nothing can.
   */
  public long room(int node, int children, int v, long limit) {
    long rest =
        inside[node][v] == NEVER ? NEVER : withChildren(node, children, v, outside[node][v]);
    return rest == NEVER ? Long.MIN_VALUE : limit == NEVER ? NEVER : limit - rest;
  }
}
