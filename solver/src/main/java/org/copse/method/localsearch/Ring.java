package org.copse.method.localsearch;

import java.util.stream.IntStream;

/**
 * A cycle or a path as a linked list, with constant time to add a vertex, to remove one and to draw
 * one.
 *
 * <p>A path is closed to a ring by the sentinel {@link #outside}, which comes before its first
 * vertex and after its last. So a stretch at an end lies between two entries like any other.
 */
final class Ring {
  /** Not a vertex, and not counted in the size. */
  final int outside;

  private final int[] next;

  /** The ring's vertices in no order, and where in this array each of them is. */
  private final int[] members;

  private final int[] slot;
  private int size;

  Ring(int n) {
    outside = n;
    next = new int[n + 1];
    members = new int[n];
    slot = new int[n];
    clear();
  }

  void clear() {
    size = 0;
    next[outside] = outside;
  }

  int size() {
    return size;
  }

  int next(int v) {
    return next[v];
  }

  /** Returns the i-th vertex in an arbitrary order. */
  int member(int i) {
    return members[i];
  }

  /** Starts a cycle, which does not pass the sentinel. */
  void startCycle(int v) {
    assert size == 0;
    register(v);
    next[v] = v;
  }

  void insertAfter(int before, int v) {
    register(v);
    next[v] = next[before];
    next[before] = v;
  }

  void removeAfter(int before) {
    int v = next[before];
    assert members[slot[v]] == v;
    next[before] = next[v];
    int moved = members[--size];
    members[slot[v]] = moved;
    slot[moved] = slot[v];
  }

  /** Lists all vertices in order, from one of them on. */
  int[] listFrom(int first) {
    return IntStream.iterate(first, v -> next[v]).limit(size).toArray();
  }

  private void register(int v) {
    slot[v] = size;
    members[size++] = v;
  }
}
