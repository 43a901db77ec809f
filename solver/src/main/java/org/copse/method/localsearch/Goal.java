package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import org.copse.graph.Graph;

/**
 * What the local search looks for: the lightest path or cycle on so many vertices, or the longest
 * one.
 *
 * @param from the first vertex of a path or a cycle; negative if there is none
 * @param to a path's last vertex, other than the first; negative if there is none
 * @param longest whether weights play no part, and a witness may have more vertices
 */
public record Goal(Graph graph, int vertices, int from, int to, boolean cycle, boolean longest) {
  public static Goal lightestPath(Graph graph, int k, int from, int to) {
    assert k >= 2 && (from < 0 || from != to);
    return new Goal(graph, k, Math.max(NONE, from), Math.max(NONE, to), false, false);
  }

  public static Goal lightestCycle(Graph graph, int k, int through) {
    assert k >= (graph.directed() ? 2 : 3);
    return new Goal(graph, k, Math.max(NONE, through), NONE, true, false);
  }

  public static Goal longestPath(Graph graph, int least, int from, int to) {
    assert from < 0 || from != to;
    return new Goal(graph, least, Math.max(NONE, from), Math.max(NONE, to), false, true);
  }

  public static Goal longestCycle(Graph graph, int least) {
    return new Goal(graph, least, NONE, NONE, true, true);
  }

  /** Returns the most vertices of a witness. */
  int most() {
    return longest ? graph.n() : vertices;
  }

  /** Whether distinct vertices, of which some may be negative, are a witness in this order. */
  boolean admits(int[] route) {
    int size = route.length;
    if (size < Math.max(2, vertices) || size > most() || Ints.min(route) < 0) {
      return false;
    }
    return (from == NONE || route[0] == from)
        && (to == NONE || route[size - 1] == to)
        && IntStream.range(cycle ? 0 : 1, size)
            .allMatch(i -> graph.arc(route[(i + size - 1) % size], route[i]) >= 0);
  }

  boolean hasFreeEnd() {
    return !cycle && (from == NONE || to == NONE);
  }
}
