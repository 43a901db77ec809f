package org.copse.method.decomposition;

import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * What {@link LongestPathProgram} is given: a list of edges on n vertices and two terminals, the
 * source and the sink, which a path must connect. A cycle uses no terminal. The order of the list
 * is the order of the joins, and so decides the program's count of work.
 */
public final class Network {
  private final int n;
  private final boolean oriented;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();

  /** In an oriented network an edge leads only from its tail to its head. */
  public Network(int n, boolean oriented) {
    this.n = n;
    this.oriented = oriented;
  }

  /** Returns the number of vertices that are not terminals. */
  public int n() {
    return n;
  }

  public int source() {
    return n;
  }

  public int sink() {
    return n + 1;
  }

  public boolean oriented() {
    return oriented;
  }

  /** Adds an edge, of which at most one end is a terminal. */
  public void add(int tail, int head) {
    assert tail != head && Math.min(tail, head) < n;
    tails.add(tail);
    heads.add(head);
  }

  /** Returns the undirected graph to decompose, with the terminals as its last two vertices. */
  public Graph underlying() {
    GraphBuilder builder = new GraphBuilder();
    for (int edge = 0; edge < edgeCount(); edge++) {
      builder.add(tail(edge), head(edge), 1, false);
    }
    return builder.build(n + 2, false);
  }

  boolean isTerminal(int v) {
    return v >= n;
  }

  int edgeCount() {
    return tails.size();
  }

  int tail(int edge) {
    return tails.get(edge);
  }

  int head(int edge) {
    return heads.get(edge);
  }
}
