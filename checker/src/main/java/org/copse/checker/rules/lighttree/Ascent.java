package org.copse.checker.rules.lighttree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/**
 * A bound for the trees through each edge, from moats that the vertices pay for.
 *
 * <p>A moat around a set takes its width off each arc that enters the set. Every vertex spends its
 * purse on moats around sets that hold it. Direct a tree away from any of its vertices u. It enters
 * each set that it meets unless the set holds u, and the moats of the sets that it meets are worth
 * at least its vertices' purses. So it weighs at least those purses, less the moats around u, plus
 * what is left of its arcs.
 */
final class Ascent {
  /** The price of an arc, which may go through the queue. */
  private static final int ARC = 2 * Meter.OBJECT;

  private final Graph graph;
  private final Meter meter;

  /** At the arc from v to u, what is left of the arc from u into v. Never negative. */
  private final long[] left;

  private final long[] purse;
  private final long[] around;

  /** From each vertex to that of the current growth. Infinite between growths. */
  private final long[] distance;

  private record Visit(long distance, int vertex) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return Long.compare(distance, other.distance);
    }
  }

  private Ascent(Graph graph, int shift, long price, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    left = Arrays.stream(graph.weight()).map(w -> CutDual.shifted(w, shift)).toArray();
    purse = new long[graph.n()];
    around = new long[graph.n()];
    distance = new long[graph.n()];
    Arrays.fill(purse, price);
    Arrays.fill(distance, Long.MAX_VALUE);
  }

  /** Keeps the edges that a tree under the line's limit can use. */
  static LightTreeClaim reduce(Step step, LightTreeClaim claim, Meter meter) {
    step.require(claim.k() > 1, "it needs k of at least 2");
    long limit = step.number(claim.limit(), Long.MAX_VALUE);
    int shift = (int) step.number(-62, 62);
    long price = step.number(0, Long.MAX_VALUE);
    long bonus = step.number(0, claim.root() == Question.FREE ? 0 : Long.MAX_VALUE);
    Ascent ascent = new Ascent(claim.graph(), shift, price, meter);
    if (bonus > 0) {
      ascent.purse[claim.root()] = Math.addExact(price, bonus);
    }
    while (step.hasArgument()) {
      ascent.grow(step.index(claim.graph().n()), step.number(1, Long.MAX_VALUE));
    }
    step.require(Arrays.stream(ascent.purse).allMatch(money -> money == 0), "a purse is not spent");
    long paid = Math.addExact(Math.multiplyExact(price, claim.k()), bonus);
    return claim.on(ascent.edgesUpTo(CutDual.shifted(limit - 1, shift), paid));
  }

  /**
   * Digs a moat around the vertices within each distance of the grower, up to the radius. A vertex
   * pays only for those beyond its own distance. What it has left goes to the grower, since it now
   * reaches the grower for nothing, and so lies in every later set that holds the grower.
   */
  private void grow(int grower, long radius) {
    List<Integer> set = within(grower, radius);
    long pool = 0;
    long dug = 0;
    for (int v : set) {
      pool = Math.addExact(Math.max(0, pool - (distance[v] - dug)), purse[v]);
      dug = distance[v];
      purse[v] = 0;
      around[v] = Math.addExact(around[v], radius - dug);
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        left[arc] -= Math.max(0, Math.min(radius, distance[graph.head()[arc]]) - dug);
      }
    }
    purse[grower] = Math.max(0, pool - (radius - dug));
    set.forEach(v -> distance[v] = Long.MAX_VALUE);
  }

  /** Returns the vertices at less than the radius, nearest first, by Dijkstra's algorithm. */
  private List<Integer> within(int grower, long radius) {
    List<Integer> set = new ArrayList<>();
    PriorityQueue<Visit> queue = new PriorityQueue<>();
    distance[grower] = 0;
    queue.add(new Visit(0, grower));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      int v = visit.vertex;
      if (visit.distance == distance[v]) {
        meter.charge(ARC * (1L + graph.degree(v)));
        set.add(v);
        for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
          int u = graph.head()[arc];
          if (left[arc] < Math.min(radius, distance[u]) - distance[v]) {
            distance[u] = distance[v] + left[arc];
            queue.add(new Visit(distance[u], u));
          }
        }
      }
    }
    return set;
  }

  /** A tree with an edge may be directed away from either end, so both bounds must allow it. */
  private Graph edgesUpTo(long ceiling, long paid) {
    int[] tails = graph.tails();
    BitSet deleted = new BitSet();
    for (int arc = 0; arc < tails.length; arc++) {
      int u = graph.head()[arc];
      if (Math.addExact(paid - around[u], left[arc]) > ceiling) {
        deleted.set(arc);
        deleted.set(graph.arc(u, tails[arc]));
      }
    }
    return graph.withArcs(arc -> !deleted.get(arc));
  }
}
