package org.copse.problem.lighttree;

import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.graph.MinHeap;
import org.copse.run.Run;

/**
 * Grows trees by Prim's rule: the next vertex is the one whose edge to the tree has the least key.
 *
 * <p>A vertex is marked with the number of the call, so nothing is cleared between calls, and a
 * call takes O(d log d) time for the d arcs at the tree, however large the graph. For one thread.
 */
public final class Prim {
  // The estimated work for each vertex that is taken, and for each of its arcs.
  private static final long VERTEX_WORK = 200;
  private static final long ARC_WORK = 16;

  private final Graph graph;
  private final MinHeap heap = new MinHeap();
  private final int[] allowed;
  private final int[] seen;
  private final int[] taken;
  private final long[] bestKey;
  private final int[] bestArc;
  private final int[] bestParent;
  private int stamp;
  private long work;

  /** Orders the arcs. */
  public interface Key {
    long of(int tail, int arc);
  }

  public Prim(Graph graph) {
    this.graph = graph;
    allowed = new int[graph.n()];
    seen = new int[graph.n()];
    taken = new int[graph.n()];
    bestKey = new long[graph.n()];
    bestArc = new int[graph.n()];
    bestParent = new int[graph.n()];
  }

  /** Returns a key for a number that is not negative. The bits of those are in their order. */
  public static long keyOf(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /** Returns the key that is the true weight. */
  public Key byWeight() {
    return (tail, arc) -> graph.weight(arc);
  }

  /** Returns the estimated cost of all calls since the last time that it was asked for. */
  public long takeCost() {
    long cost = work;
    work = 0;
    return cost;
  }

  /** Returns the tree that grows from a vertex to this size, or as far as it can. */
  public Tree grow(int root, int size, Key key) {
    stamp++;
    return growFrom(new int[] {root}, size, key, false);
  }

  /** Returns these vertices, followed by those that grow from them up to this size. */
  public int[] extend(int[] vertices, int size, Key key) {
    stamp++;
    return growFrom(vertices, size, key, false).vertices();
  }

  /** Returns the spanning tree of some connected vertices, which grows from the first. */
  public Tree span(int[] vertices, Key key) {
    stamp++;
    for (int v : vertices) {
      allowed[v] = stamp;
    }
    return growFrom(new int[] {vertices[0]}, vertices.length, key, true);
  }

  /** Cuts the best k vertices out of a tree, and returns their lightest spanning tree. */
  public Tree cutDown(Tree tree, int k, boolean rooted, Run run) {
    work += (long) Subtrees.cost(tree.size(), k);
    return span(Subtrees.lightest(tree, k, rooted, run).vertices(), byWeight());
  }

  private Tree growFrom(int[] seeds, int size, Key key, boolean confined) {
    int[] vertices = Arrays.copyOf(seeds, Math.min(size, graph.n()));
    int[] parent = new int[vertices.length];
    long[] weights = new long[vertices.length];
    heap.clear();
    for (int i = 0; i < seeds.length; i++) {
      taken[seeds[i]] = stamp;
      parent[i] = -1;
    }
    for (int i = 0; i < seeds.length; i++) {
      scan(seeds[i], i, key, confined);
    }
    int count = seeds.length;
    while (count < vertices.length && !heap.isEmpty()) {
      int v = heap.remove();
      if (taken[v] != stamp) {
        taken[v] = stamp;
        vertices[count] = v;
        parent[count] = bestParent[v];
        weights[count] = graph.weight(bestArc[v]);
        scan(v, count++, key, confined);
      }
    }
    return new Tree(
        Arrays.copyOf(vertices, count),
        Arrays.copyOf(parent, count),
        Arrays.copyOf(weights, count));
  }

  private void scan(int u, int index, Key key, boolean confined) {
    work += VERTEX_WORK + ARC_WORK * graph.degree(u);
    for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
      int v = graph.head(arc);
      if (taken[v] != stamp && (!confined || allowed[v] == stamp)) {
        long value = key.of(u, arc);
        if (seen[v] != stamp || value < bestKey[v]) {
          seen[v] = stamp;
          bestKey[v] = value;
          bestArc[v] = arc;
          bestParent[v] = index;
          heap.add(value, v);
        }
      }
    }
  }
}
