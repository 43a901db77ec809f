package org.copse.problem.spanning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A depth-first tree, improved at its leaves. A leaf adopts a neighbour that is not above it, or,
 * in an undirected graph, turns the path up to one that is. Neither move can add a leaf, so the
 * search walks on plateaus, and starts afresh when it has been on one for long.
 */
public final class EdgeExchange implements Engine.Attempt {
  private final InternalQuestion question;
  private final Graph graph;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private final int[] roots;
  private final int[] parent;
  private final int[] children;

  /** Holds every childless vertex, and some that no longer are. */
  private final IntArrayList leaves = new IntArrayList();

  private int root = -1;
  private int parents;
  private long patience;
  private long credit;

  /** Works on a question that has roots. */
  public EdgeExchange(InternalQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    random = run.random();
    roots =
        graph.directed()
            ? question.roots().stream().toArray()
            : IntStream.range(0, graph.n()).toArray();
    parent = new int[graph.n()];
    children = new int[graph.n()];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (credit += budget; credit > 0 && !incumbent.closed(); credit -= 100) {
      run.poll();
      int before = parents;
      if (--patience < 0) {
        descend();
      } else {
        move();
      }
      patience = parents > before || patience < 0 ? 200 + 20L * graph.n() : patience;
      if (parents - (!graph.directed() && children[root] == 1 ? 1 : 0) >= question.k()) {
        incumbent.offer(
            "rehanging", new Witness(IntStream.range(0, parent.length).toArray(), parent));
      }
    }
  }

  /** Makes a depth-first tree that first goes where few ways lead on. */
  private void descend() {
    root = roots[random.nextInt(roots.length)];
    Arrays.fill(parent, -1);
    Arrays.fill(children, 0);
    parents = 0;
    int[] ways = IntStream.range(0, graph.n()).map(graph::degree).toArray();
    int[] scanned = new int[graph.n()];
    Graph incoming = graph.reversed();
    for (int v = root; v >= 0; ) {
      int next = -1;
      if (children[v] == 0) {
        for (int arc = incoming.firstArc(v); arc < incoming.endArc(v); arc++) {
          ways[incoming.head(arc)]--;
        }
        next = narrowest(v, ways);
      }
      while (next < 0 && scanned[v] < graph.degree(v)) {
        int u = graph.head(graph.firstArc(v) + scanned[v]++);
        next = isNew(u) ? u : -1;
      }
      if (next >= 0) {
        hang(next, v);
      }
      v = next >= 0 ? next : parent[v];
    }
    leaves.clear();
    IntStream.range(0, graph.n()).filter(v -> children[v] == 0).forEach(leaves::add);
    credit -= 30 * graph.size();
  }

  private boolean isNew(int v) {
    return parent[v] < 0 && v != root;
  }

  private int narrowest(int v, int[] ways) {
    int best = -1;
    int offset = random.nextInt(Math.max(1, graph.degree(v)));
    for (int i = 0; i < graph.degree(v); i++) {
      int u = graph.head(graph.firstArc(v) + (offset + i) % graph.degree(v));
      // As unsigned numbers, a dead end comes last.
      if (isNew(u) && (best < 0 || Integer.compareUnsigned(ways[u] - 1, ways[best] - 1) < 0)) {
        best = u;
      }
    }
    return best;
  }

  private void hang(int v, int below) {
    int old = parent[v];
    if (old >= 0 && --children[old] == 0) {
      parents--;
      leaves.add(old);
    }
    parent[v] = below;
    if (below >= 0 && children[below]++ == 0) {
      parents++;
    }
  }

  private void move() {
    int index = random.nextInt(leaves.size());
    int leaf = leaves.get(index);
    leaves.swap(index, leaves.size() - 1);
    leaves.removeAtIndex(leaves.size() - 1);
    if (children[leaf] == 0 && graph.degree(leaf) > 0) {
      int other = graph.head(graph.firstArc(leaf) + random.nextInt(graph.degree(leaf)));
      int above = leaf;
      while (above >= 0 && above != other) {
        above = parent[above];
        credit -= 3;
      }
      if (above < 0) {
        hang(other, leaf);
      } else if (!graph.directed()) {
        turn(leaf, random.nextInt(16) == 0 ? -1 : other);
      }
    }
    if (children[leaf] == 0) {
      leaves.add(leaf);
    }
  }

  /**
   * Reverses the path from a leaf up to a vertex and hangs it there, or makes the leaf the root.
   */
  private void turn(int leaf, int top) {
    int behind = top;
    for (int v = leaf; v != top; credit -= 10) {
      int next = parent[v];
      int known = leaves.size();
      hang(v, behind);
      if (next != top && leaves.size() > known && parent[next] != top) {
        leaves.removeAtIndex(known); // It is about to get a child again.
      }
      behind = v;
      v = next;
    }
    root = top < 0 ? leaf : root;
  }
}
