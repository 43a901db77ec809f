package org.copse.method.decomposition;

import java.util.Arrays;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/**
 * The partial solutions of one part of the graph: for each {@link BoundaryState}, the largest set
 * of the part's edges that forms disjoint paths and meets the boundary in that way.
 *
 * @param boundary the part's vertices that have not been forgotten, sorted
 * @param best by packed state
 */
record StateTable(int[] boundary, LongObjectHashMap<EdgeSet> best) {
  /** Returns the table of a part without edges, whose one state leaves all vertices unused. */
  static StateTable introduceVertices(int... boundary) {
    return new StateTable(boundary, LongObjectHashMap.newWithKeysValues(0, EdgeSet.EMPTY));
  }

  /** Returns the table of one edge, which is either left out or a path of its own. */
  static StateTable introduceEdge(int tail, int head, boolean oriented) {
    StateTable table = introduceVertices(Math.min(tail, head), Math.max(tail, head));
    int tailPosition = tail < head ? 0 : 1;
    int[] state = new int[2];
    BoundaryState.link(state, tailPosition, 1 - tailPosition, oriented);
    table.best.put(BoundaryState.pack(state), EdgeSet.of(tail, head));
    return table;
  }

  /**
   * Returns the table without its first boundary vertex, all of whose edges have been seen. A path
   * that ends there could never go on, so such states are dropped.
   */
  StateTable forgetFirst() {
    StateTable rest = introduceVertices(Arrays.copyOfRange(boundary, 1, boundary.length));
    best.forEachKeyValue(
        (key, edges) -> {
          if (!BoundaryState.isEnd(BoundaryState.codeAt(key, 0))) {
            rest.offer(BoundaryState.unpack(key, boundary, rest.boundary), edges, EdgeSet.EMPTY);
          }
        });
    return rest;
  }

  /** Keeps the union of two sets, unless the state has as many edges already. */
  void offer(int[] state, EdgeSet some, EdgeSet more) {
    long key = BoundaryState.pack(state);
    EdgeSet known = best.get(key);
    if (known == null || known.size() < some.size() + more.size()) {
      best.put(key, some.union(more));
    }
  }

  int size() {
    return best.size();
  }
}
