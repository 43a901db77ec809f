package org.copse.checker.rules.subtree;

import java.util.Arrays;

/** Disjoint sets that remember when any two elements came together. Joins count from 0. */
public final class UnionFind {
  public static final int NEVER = Integer.MAX_VALUE;

  private final int[] link;
  private final int[] linkedAt;
  private final int[] size;
  private int joins;

  public UnionFind(int n) {
    link = new int[n];
    linkedAt = new int[n];
    size = new int[n];
    Arrays.fill(linkedAt, NEVER);
    Arrays.fill(size, 1);
  }

  /** The smaller set is linked to the larger, so this takes at most log n steps. */
  public int find(int element) {
    int v = element;
    while (linkedAt[v] != NEVER) {
      v = link[v];
    }
    return v;
  }

  /** Returns false, and does nothing, if the two are in one set already. */
  public boolean join(int u, int v) {
    int a = find(u);
    int b = find(v);
    if (a != b) {
      int small = size[a] < size[b] ? a : b;
      int large = a + b - small;
      link[small] = large;
      linkedAt[small] = joins++;
      size[large] += size[small];
    }
    return a != b;
  }

  /** Returns the join that first put two different elements in one set, or {@link #NEVER}. */
  public int joinedAt(int first, int second) {
    int u = first;
    int v = second;
    int last = 0;
    while (u != v && last != NEVER) {
      last = Math.min(linkedAt[u], linkedAt[v]);
      if (linkedAt[u] == last) {
        u = link[u];
      } else {
        v = link[v];
      }
    }
    return last;
  }
}
