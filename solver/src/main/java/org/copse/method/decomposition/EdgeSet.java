package org.copse.method.decomposition;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a partial solution: none, one, or the union of two disjoint sets. Sets share their
 * parts, so a union takes constant time, and no table has to be kept for tracing back.
 */
record EdgeSet(int size, int tail, int head, @Nullable EdgeSet first, @Nullable EdgeSet second) {
  static final EdgeSet EMPTY = new EdgeSet(0, -1, -1, null, null);

  static EdgeSet of(int tail, int head) {
    return new EdgeSet(1, tail, head, null, null);
  }

  EdgeSet union(EdgeSet other) {
    if (size == 0) {
      return other;
    }
    return other.size == 0 ? this : new EdgeSet(size + other.size, -1, -1, this, other);
  }

  /** Returns the graph of these edges, of which there is at least one. */
  Graph toGraph(int n, boolean oriented) {
    GraphBuilder builder = new GraphBuilder();
    Deque<EdgeSet> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      EdgeSet part = open.pop();
      if (part.first != null && part.second != null) {
        open.push(part.first);
        open.push(part.second);
      } else {
        builder.add(part.tail, part.head, 1, oriented);
      }
    }
    return builder.build(n, oriented);
  }
}
