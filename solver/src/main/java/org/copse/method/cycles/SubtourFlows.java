package org.copse.method.cycles;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds sets that a relaxed point enters too little, by a flow to each vertex from an anchor.
 *
 * <p>Vertices take their turn in order of falling y, and then count as sources for the later ones,
 * as in Hao and Orlin's minimum cut: a set that holds an earlier vertex is entered enough for a
 * later one too, or has been reported already. So a search for an augmenting path seldom goes far,
 * and the sets that it finds are small. If it reports none, no such set exists.
 */
final class SubtourFlows {
  private final Support support;
  private final double[] residual;
  private final IntArrayList changed = new IntArrayList();
  private final boolean[] isSource;
  private final int[] queue;
  private final int[] seen;
  private final int[] arrival;
  private int stamp;
  private int reached;
  long work;

  SubtourFlows(Support support, int anchor) {
    this.support = support;
    residual = new double[2 * support.links];
    Arrays.setAll(residual, half -> support.value[half / 2]);
    isSource = new boolean[support.n];
    isSource[anchor] = true;
    queue = new int[support.n];
    seen = new int[support.n];
    arrival = new int[support.n];
  }

  /** A set of vertices, and the value of the links that leave it. */
  record Bottleneck(int[] set, double crossing) {}

  /**
   * Returns the least set around a vertex that less than this flow can leave, and makes it a
   * source.
   */
  Optional<Bottleneck> bottleneck(int v, double wanted) {
    double flow = 0;
    boolean stuck = false;
    while (!isSource[v] && flow < wanted && !stuck) {
      int end = search(v);
      stuck = end < 0;
      flow += stuck ? 0 : augment(v, end, 2 - flow);
    }
    isSource[v] = true;
    changed.forEach(half -> residual[half] = residual[half ^ 1] = support.value[half / 2]);
    changed.clear();
    return stuck
        ? Optional.of(new Bottleneck(Arrays.copyOf(queue, reached), flow))
        : Optional.empty();
  }

  /** Searches breadth first, and returns the nearest source, or -1. */
  private int search(int start) {
    seen[start] = ++stamp;
    queue[0] = start;
    reached = 1;
    for (int i = 0; i < reached; i++) {
      int v = queue[i];
      work += 10;
      for (int at = support.first[v]; at < support.first[v + 1]; at++) {
        int half = support.leaving[at];
        int u = support.target[half];
        if (residual[half] > Support.TINY && seen[u] != stamp) {
          seen[u] = stamp;
          arrival[u] = half;
          if (isSource[u]) {
            return u;
          }
          queue[reached++] = u;
        }
      }
    }
    return -1;
  }

  private double augment(int start, int end, double most) {
    double flow = most;
    for (int v = end; v != start; v = support.target[arrival[v] ^ 1]) {
      flow = Math.min(flow, residual[arrival[v]]);
    }
    for (int v = end; v != start; v = support.target[arrival[v] ^ 1]) {
      residual[arrival[v]] -= flow;
      residual[arrival[v] ^ 1] += flow;
      changed.add(arrival[v]);
    }
    return flow;
  }
}
