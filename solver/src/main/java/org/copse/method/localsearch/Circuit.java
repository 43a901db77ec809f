package org.copse.method.localsearch;

import java.util.Arrays;

/** The cycle that a search holds, as a sequence that can be rearranged and rolled back. */
final class Circuit {
  static final int OUTSIDE = -1;

  private final int[] position;
  private int[] order = {};
  private int[] saved = {};

  /** Prepares for cycles among the vertices below this number. */
  Circuit(int vertices) {
    position = new int[vertices];
    Arrays.fill(position, OUTSIDE);
  }

  int size() {
    return order.length;
  }

  int at(int place) {
    return order[place];
  }

  /** Returns the place of a vertex, or {@link #OUTSIDE}. */
  int position(int v) {
    return position[v];
  }

  int[] toArray() {
    return order.clone();
  }

  /** Takes a cycle over. */
  void load(int[] cycle) {
    for (int v : order) {
      position[v] = OUTSIDE;
    }
    order = cycle;
    for (int i = 0; i < cycle.length; i++) {
      position[cycle[i]] = i;
    }
  }

  /** Becomes these {@link Runs} of places. The number size + v stands for an outside vertex v. */
  void rearrange(int[] runs) {
    int count = 0;
    for (int at = 0; at < runs.length; at += 2) {
      count += Math.abs(runs[at + 1] - runs[at]) + 1;
    }
    int[] next = new int[count];
    int filled = 0;
    for (int at = 0; at < runs.length; at += 2) {
      if (runs[at] >= size()) {
        next[filled++] = runs[at] - size();
      } else if (runs[at] <= runs[at + 1]) {
        System.arraycopy(order, runs[at], next, filled, runs[at + 1] - runs[at] + 1);
        filled += runs[at + 1] - runs[at] + 1;
      } else {
        for (int place = runs[at]; place >= runs[at + 1]; place--) {
          next[filled++] = order[place];
        }
      }
    }
    load(next);
  }

  /** Returns the estimated nanoseconds of one change. */
  long changeCost() {
    return 100 + 2L * size();
  }

  void save() {
    saved = order;
  }

  void restore() {
    if (order != saved) {
      load(saved);
    }
  }
}
