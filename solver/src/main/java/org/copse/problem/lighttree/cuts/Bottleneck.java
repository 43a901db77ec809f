package org.copse.problem.lighttree.cuts;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.copse.graph.DisjointSets;
import org.copse.graph.Graph;
import org.copse.graph.Ranking;
import org.copse.problem.lighttree.MstQuestion;

/**
 * Where Kruskal's algorithm first has a component that can hold the tree.
 *
 * @param key every tree has an edge with at least this key
 * @param centre a vertex of that component: the root, if there is one
 */
record Bottleneck(long key, int centre) {
  /** Takes a trimmed question with k of at least 2, and a key that an edge's two arcs share. */
  static Bottleneck of(MstQuestion question, IntToLongFunction keyOfArc) {
    Graph graph = question.graph();
    int[] tails = graph.tails();
    int[] edges = IntStream.range(0, tails.length).filter(a -> tails[a] < graph.head(a)).toArray();
    long[] keys = Arrays.stream(edges).mapToLong(keyOfArc).toArray();
    DisjointSets joined = new DisjointSets(graph.n());
    for (int index : Ranking.lowest(keys, keys.length, keys.length)) {
      int arc = edges[index];
      joined.join(tails[arc], graph.head(arc));
      int centre = question.isRooted() ? question.from() : tails[arc];
      if (joined.sizeAround(centre) >= question.k()) {
        return new Bottleneck(keys[index], centre);
      }
    }
    throw new AssertionError("a trimmed question has a tree");
  }
}
