package org.copse.method.cycles;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.copse.graph.Graph;

/**
 * The columns of a {@link CycleModel}: one for each vertex, and after those one for each edge or
 * arc, in order of tail and head. An edge counts from its lower end.
 */
final class CycleGraph {
  final int n;
  final boolean directed;
  final int[] tail;
  final int[] head;

  /**
   * The edges at vertex v, whichever way they point, are {@code incident[first[v]..first[v+1])}.
   */
  final int[] first;

  final int[] incident;
  private final Graph graph;
  private final int[] edgeOfArc;

  CycleGraph(Graph graph) {
    this.graph = graph;
    n = graph.n();
    directed = graph.directed();
    int[] tails = graph.tails();
    int[] arcs =
        IntStream.range(0, tails.length)
            .filter(arc -> directed || tails[arc] < graph.head(arc))
            .toArray();
    tail = Arrays.stream(arcs).map(arc -> tails[arc]).toArray();
    head = Arrays.stream(arcs).map(graph::head).toArray();
    edgeOfArc = new int[tails.length];
    first = new int[n + 1];
    for (int edge = 0; edge < arcs.length; edge++) {
      edgeOfArc[arcs[edge]] = edge;
      first[tail[edge]]++;
      first[head[edge]]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    incident = new int[2 * arcs.length];
    for (int edge = arcs.length - 1; edge >= 0; edge--) {
      incident[--first[tail[edge]]] = edge;
      incident[--first[head[edge]]] = edge;
    }
  }

  int edges() {
    return tail.length;
  }

  int column(int edge) {
    return n + edge;
  }

  int otherEnd(int edge, int v) {
    return tail[edge] ^ head[edge] ^ v;
  }

  /** Returns the edge, or the arc, that leads from u to v, or -1. */
  int edge(int u, int v) {
    int arc = directed || u < v ? graph.arc(u, v) : graph.arc(v, u);
    return arc < 0 ? -1 : edgeOfArc[arc];
  }

  long weight(int edge) {
    return graph.weight(graph.arc(tail[edge], head[edge]));
  }

  /** Visits the edges with just one end in a set. */
  void forEachCrossing(int[] set, IntConsumer visit) {
    boolean[] inside = new boolean[n];
    for (int v : set) {
      inside[v] = true;
    }
    for (int v : set) {
      for (int at = first[v]; at < first[v + 1]; at++) {
        if (!inside[otherEnd(incident[at], v)]) {
          visit.accept(incident[at]);
        }
      }
    }
  }
}
