package org.copse.problem.lighttree.cuts;

import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.graph.MinHeap;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Wong's dual ascent on directed cuts, with a price for each vertex in place of terminals.
 *
 * <p>Every vertex has the price in its purse, and spends it on moats around sets that hold it. A
 * moat takes its width off each arc that enters its set, and no arc goes below 0. Direct a tree
 * away from any of its vertices v. It enters each set that it meets, unless the set holds v, and
 * its k vertices have paid k prices for such sets. So it weighs at least k prices, less the moats
 * around v, plus what is left of its arcs. That bounds the trees through each vertex at once.
 *
 * <p>A vertex grows the set of all that reach it by arcs with nothing left, which is Dijkstra's
 * algorithm backwards. Money is best spent on small sets. So the smallest set goes first, and a
 * vertex that meets another with money waits until that has spent it. If the other is waiting for
 * it in turn, they have the same set from now on, and pool their purses. So a cluster grows as one,
 * and the time is near-linear as a rule, though quadratic at worst.
 *
 * <p>docs/proofs/light-trees.md has the rule. Arcs are read as in the {@link CutFormulation}: into
 * their tail.
 */
final class DualAscent {
  /** A set gives way to the others once it is so many times as large as the next in line. */
  private static final double LEAD = 1.25;

  // The estimated work for each vertex that a growth takes, and for each of its arcs.
  private static final long VERTEX_WORK = 60;
  private static final long ARC_WORK = 12;

  private static final int NOBODY = -1;

  private final Graph graph;
  private final long[] left;
  private final long[] purse;
  private final long[] around;
  private final long paid;

  /** Each growth's vertex and radius. */
  private final LongArrayList growths = new LongArrayList();

  /** The vertices that have money and wait for nobody, by the size that their set last had. */
  private final MinHeap ready = new MinHeap();

  // The forest of who waits for whom. A vertex stays in it when it has pooled its purse.
  private final int[] awaited;
  private final int[] firstWaiter;
  private final int[] nextWaiter;

  // One growth. A vertex is marked with the growth's number, so nothing is cleared.
  private final MinHeap frontier = new MinHeap();
  private final IntArrayList set = new IntArrayList();
  private final long[] distance;
  private final int[] seen;
  private final int[] waitsForGrower;
  private int stamp;

  private long work;

  /**
   * Prepares an ascent in any unit of weight.
   *
   * @param rootBonus what the root, if there is one, has in its purse beyond the price
   */
  DualAscent(MstQuestion question, long[] weights, long price, long rootBonus) {
    assert price > 0;
    graph = question.graph();
    int n = graph.n();
    left = weights.clone();
    purse = new long[n];
    around = new long[n];
    awaited = new int[n];
    firstWaiter = new int[n];
    nextWaiter = new int[n];
    distance = new long[n];
    seen = new int[n];
    waitsForGrower = new int[n];
    Arrays.fill(purse, price);
    Arrays.fill(awaited, NOBODY);
    Arrays.fill(firstWaiter, NOBODY);
    if (question.isRooted()) {
      purse[question.from()] += rootBonus;
    }
    paid = price * question.k() + (question.isRooted() ? rootBonus : 0);
  }

  /** Spends all purses, and returns false if that takes more than the allowed work. */
  boolean spendAll(long allowed, Run run) {
    for (int v = 0; v < graph.n(); v++) {
      grow(v, 1);
    }
    while (!ready.isEmpty() && work <= allowed) {
      run.poll();
      long size = ready.leastKey();
      int v = ready.remove();
      grow(v, ready.isEmpty() ? Integer.MAX_VALUE : LEAD * Math.max(size, ready.leastKey()));
    }
    return ready.isEmpty();
  }

  /** Widens the moats around a vertex until it has no money, must wait, or has a large set. */
  private void grow(int grower, double largeSize) {
    stamp++;
    set.clear();
    frontier.clear();
    reach(grower, 0);
    waitsForGrower[grower] = stamp;
    long radius = 0;
    long pool = 0;
    while (true) {
      long gap = frontier.isEmpty() ? Long.MAX_VALUE : frontier.leastKey() - radius;
      if (gap > 0 && radius == 0 && set.size() > largeSize) {
        ready.add(set.size(), grower); // The others have made its set larger since its last turn.
        return;
      }
      if (gap > 0 && gap >= pool) {
        dig(grower, radius + pool, 0);
        wakeWaiters(grower);
        return;
      }
      radius += gap;
      pool -= gap;
      if (gap > 0 && set.size() >= largeSize) {
        ready.add(set.size() + 1L, grower);
        break;
      }
      int v = frontier.remove();
      if (distance[v] == radius) {
        if (purse[v] > 0 && !waitsFor(v, grower)) {
          await(grower, v);
          break;
        }
        pool += purse[v];
        take(v);
      }
    }
    if (radius > 0) {
      dig(grower, radius, pool);
    }
  }

  private void take(int v) {
    set.add(v);
    work += VERTEX_WORK + ARC_WORK * graph.degree(v);
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      reach(graph.head(arc), distance[v] + left[arc]);
    }
  }

  private void reach(int v, long length) {
    if (seen[v] != stamp || length < distance[v]) {
      seen[v] = stamp;
      distance[v] = length;
      frontier.add(length, v);
    }
  }

  /** Digs a growth's moats. The vertices at the very radius are in none, and keep their money. */
  private void dig(int grower, long radius, long pool) {
    long unspent = pool;
    for (int i = 0; i < set.size(); i++) {
      int v = set.get(i);
      if (distance[v] == radius) {
        unspent -= purse[v];
        continue;
      }
      purse[v] = 0;
      around[v] += radius - distance[v];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        left[arc] -= Math.max(0, Math.min(radius, distance[graph.head(arc)]) - distance[v]);
        assert left[arc] >= 0;
      }
    }
    purse[grower] = unspent;
    growths.add(grower);
    growths.add(radius);
  }

  private boolean waitsFor(int v, int grower) {
    int top = v;
    while (firstWaiter[grower] != NOBODY
        && waitsForGrower[top] != stamp
        && awaited[top] != NOBODY) {
      top = awaited[top];
      work++;
    }
    if (waitsForGrower[top] != stamp) {
      return false;
    }
    for (int u = v; u != top; u = awaited[u]) {
      waitsForGrower[u] = stamp;
    }
    return true;
  }

  private void await(int waiter, int other) {
    awaited[waiter] = other;
    nextWaiter[waiter] = firstWaiter[other];
    firstWaiter[other] = waiter;
  }

  /** Those that waited for a vertex, or for one that pooled with it, go on with a larger set. */
  private void wakeWaiters(int spent) {
    long size = set.size() + 1L;
    set.clear();
    set.add(spent);
    for (int i = 0; i < set.size(); i++) {
      for (int v = firstWaiter[set.get(i)]; v != NOBODY; v = nextWaiter[v]) {
        awaited[v] = NOBODY;
        if (purse[v] > 0) {
          ready.add(size, v);
        } else {
          set.add(v);
        }
      }
    }
  }

  /** Returns what a tree weighs at least if it has the edge from this vertex to the arc's tail. */
  long boundThrough(int arc) {
    return paid - around[graph.head(arc)] + left[arc];
  }

  long work() {
    return work;
  }

  /** Returns the vertex and the radius of each growth, in turn. */
  long[] growths() {
    return growths.toArray();
  }
}
