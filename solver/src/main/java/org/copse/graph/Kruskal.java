package org.copse.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A lightest spanning forest of an undirected graph. Each prefix of it is a lightest forest too.
 *
 * <p>Kruskal's algorithm takes the edges, lightest first, that close no cycle. Forests form a
 * matroid, so the greedy choice is best at every size. It takes O(m log m) time.
 *
 * @param weights those of the forest's edges, lightest first
 */
public record Kruskal(long[] weights) {
  public static Kruskal of(Graph graph) {
    int[] tails = graph.tails();
    DisjointSets joined = new DisjointSets(graph.n());
    LongStream.Builder weights = LongStream.builder();
    for (int arc : edgesByWeight(graph)) {
      if (joined.join(tails[arc], graph.head(arc))) {
        weights.add(graph.weight(arc));
      }
    }
    return new Kruskal(weights.build().toArray());
  }

  /** Returns one arc for each edge, lightest first. */
  public static int[] edgesByWeight(Graph graph) {
    int[] tails = graph.tails();
    int[] arcs = IntStream.range(0, tails.length).filter(a -> tails[a] < graph.head(a)).toArray();
    long[] weights = Arrays.stream(arcs).mapToLong(graph::weight).toArray();
    return Arrays.stream(Ranking.lowest(weights, arcs.length, arcs.length))
        .map(i -> arcs[i])
        .toArray();
  }

  /** Returns the weight of the lightest forest with so many edges. There must be one. */
  public long weightOf(int edges) {
    return Arrays.stream(weights, 0, edges).sum();
  }

  /** Returns the most edges that a forest within the budget has. */
  public int edgesWithin(long budget) {
    int edges = 0;
    for (long left = budget; edges < weights.length && weights[edges] <= left; edges++) {
      left -= weights[edges];
    }
    return edges;
  }
}
