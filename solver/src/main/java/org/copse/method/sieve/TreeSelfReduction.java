package org.copse.method.sieve;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.question.Witness;

/**
 * The self-reduction for any tree: it deletes edges in blocks for as long as a witness is left.
 *
 * <p>With twice as many blocks as the tree has edges, half of them can go, so the graph shrinks
 * geometrically. A false "no" only keeps a block for the next pass.
 *
 * <p>A block goes only on a "yes", which is certain, so a witness is always left, and once k - 1
 * edges remain they are one. It takes O(k log m) runs, of which O(k) are on a graph near the full
 * size.
 */
public final class TreeSelfReduction {
  private TreeSelfReduction() {}

  /**
   * Returns a witness from a root that is known to have one.
   *
   * @param holds whether a subgraph surely has one
   */
  public static Witness toTree(Graph whole, int k, int root, Predicate<Graph> holds) {
    int[] distance = Traversals.distances(whole, root);
    Graph graph = whole.withArcsAmong(v -> distance[v] < k);
    for (int blocks = 2; edges(graph).length > k - 1; blocks = Math.min(2 * k, 2 * blocks)) {
      long[] edges = edges(graph);
      int count = Math.min(blocks, edges.length);
      for (int block = count - 1; block >= 0; block--) {
        long low = edges[(int) ((long) block * edges.length / count)];
        long high = edges[(int) ((block + 1L) * edges.length / count) - 1];
        Graph rest = graph.withEdges((u, v) -> key(whole, u, v) < low || key(whole, u, v) > high);
        graph = holds.test(rest) ? rest : graph;
      }
    }
    return Witness.spanning(graph, root, v -> true);
  }

  /** Returns a number for an edge that is the same in every subgraph, and rises with its arc. */
  private static long key(Graph graph, int u, int v) {
    return graph.directed() || u < v ? (long) u * graph.n() + v : (long) v * graph.n() + u;
  }

  /** Returns the keys of all edges, in rising order. */
  private static long[] edges(Graph graph) {
    int[] tails = graph.tails();
    return IntStream.range(0, tails.length)
        .filter(arc -> graph.directed() || tails[arc] < graph.head(arc))
        .mapToLong(arc -> key(graph, tails[arc], graph.head(arc)))
        .toArray();
  }
}
