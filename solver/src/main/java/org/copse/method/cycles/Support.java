package org.copse.method.cycles;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The edges that a relaxed point uses, as an undirected graph in which opposite arcs are one link.
 * A link is two <em>halves</em>, 2i and 2i + 1, one leading each way.
 */
final class Support {
  static final double TINY = 1e-6;

  final int n;
  final double[] point;
  final int links;

  /** For each link: one of its edges, and the sum of their values. */
  final int[] edge;

  final double[] value;

  /** For each half, the vertex that it leads to. */
  final int[] target;

  /** The halves that leave v are {@code leaving[first[v]..first[v+1])}. */
  final int[] first;

  final int[] leaving;

  Support(CycleGraph graph, double[] point) {
    n = graph.n;
    this.point = point;
    IntArrayList edges = new IntArrayList();
    DoubleArrayList values = new DoubleArrayList();
    for (int e = 0; e < graph.edges(); e++) {
      double own = point[graph.column(e)];
      if (own > TINY) {
        int back = graph.directed ? graph.edge(graph.head[e], graph.tail[e]) : -1;
        double other = back < 0 ? 0 : point[graph.column(back)];
        if (other <= TINY || e < back) {
          edges.add(e);
          values.add(own + other);
        }
      }
    }
    edge = edges.toArray();
    value = values.toArray();
    links = edge.length;
    target = new int[2 * links];
    first = new int[n + 1];
    for (int link = 0; link < links; link++) {
      target[2 * link] = graph.head[edge[link]];
      target[2 * link + 1] = graph.tail[edge[link]];
      first[target[2 * link]]++;
      first[target[2 * link + 1]]++;
    }
    for (int v = 0; v < n; v++) {
      first[v + 1] += first[v];
    }
    leaving = new int[2 * links];
    for (int half = 0; half < 2 * links; half++) {
      leaving[--first[target[half ^ 1]]] = half;
    }
  }

  /** Returns the vertices that the point uses, the most used first, and equal ones shuffled. */
  int[] usedVertices() {
    long[] keys = new long[n];
    int count = 0;
    for (int v = 0; v < n; v++) {
      if (point[v] > TINY) {
        long shuffle = (v + links) * 0x9E3779B97F4A7C15L >>> 52;
        keys[count++] = (Math.round(1e5 * (2 - point[v])) << 12 | shuffle) << 32 | v;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.stream(keys, 0, count).mapToInt(key -> (int) key).toArray();
  }
}
