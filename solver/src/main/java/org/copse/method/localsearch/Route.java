package org.copse.method.localsearch;

import com.google.common.primitives.Ints;
import org.copse.graph.Graph;

/**
 * A graph, and the ends that a path in it must have.
 *
 * <p>The searches grow a path at its last end. So if only that end is given, the route is mirrored:
 * its graph is reversed, and it starts there. Hence a route with a last vertex has a first one.
 */
public record Route(Graph graph, int first, int last, boolean mirrored) {
  /** No vertex. As an end, it leaves that end free. */
  static final int NONE = -1;

  /** Returns the route between two ends, of which a negative one is free. */
  public static Route of(Graph graph, int from, int to) {
    return from < 0 && to >= 0
        ? new Route(graph.reversed(), to, NONE, true)
        : new Route(graph, Math.max(NONE, from), Math.max(NONE, to), false);
  }

  boolean hasFirst() {
    return first != NONE;
  }

  boolean hasLast() {
    return last != NONE;
  }

  /** Turns a path of this route, in place, into one of the graph that the route was made from. */
  int[] unmirror(int[] path) {
    if (mirrored) {
      Ints.reverse(path);
    }
    return path;
  }
}
