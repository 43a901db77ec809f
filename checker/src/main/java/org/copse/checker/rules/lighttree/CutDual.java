package org.copse.checker.rules.lighttree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/**
 * A bound from multipliers on the directed cut formulation.
 *
 * <p>Direct a tree away from its root. It then meets every inequality that the proof names, so
 * adding their multiples to its weight can only lower it. What results is a charge for being the
 * root and a charge for each arc. Every other vertex of the tree pays for one arc into it, so
 * charging each vertex its cheapest arc, and only if that pays or it is required, is a lower bound.
 */
final class CutDual {
  private final Step step;
  private final LightTreeClaim claim;
  private final Graph graph;

  private final int shift;

  /** Each arc's charge, less the price of a vertex. */
  private final long[] charge;

  private final long[] rootCharge;

  /** What each vertex adds to the bound. */
  private final long[] share;

  private long bound;

  CutDual(Step step, LightTreeClaim claim, ProofDriver proof) {
    this.step = step;
    this.claim = claim;
    step.require(claim.k() > 1, "it needs k of at least 2");
    graph = claim.graph();

    shift = (int) step.number(-62, 62);
    long price = step.number(-Long.MAX_VALUE, Long.MAX_VALUE);
    charge = Arrays.stream(graph.weight()).map(w -> shifted(w, shift)).toArray();
    rootCharge = new long[graph.n()];
    long[] presence = new long[graph.n()]; // What a vertex pays for being in the tree at all.
    while (proof.nextIs("pairs")) {
      readPairs(proof.next(), presence);
    }
    boolean[] inCut = new boolean[graph.n()];
    while (proof.nextIs("cut")) {
      readCut(proof.next(), presence, inCut, proof.meter());
    }
    share = new long[graph.n()];
    Arrays.stream(claim.required()).forEach(v -> share[v] = Long.MAX_VALUE);
    for (int arc = 0; arc < charge.length; arc++) {
      int v = graph.head()[arc];
      charge[arc] = Math.subtractExact(Math.addExact(charge[arc], presence[v]), price);
      share[v] = Math.min(share[v], charge[arc]);
    }
    bound = Math.multiplyExact(price, claim.k() - 1L);
    for (int v = 0; v < share.length; v++) {
      share[v] = v == claim.root() ? 0 : share[v];
      bound = Math.addExact(bound, share[v]);
      rootCharge[v] = Math.subtractExact(Math.addExact(rootCharge[v], presence[v]), share[v]);
    }
  }

  /** Returns a weight times 2^shift, rounded down. */
  static long shifted(long weight, int shift) {
    return shift < 0 ? weight >> -shift : Math.multiplyExact(weight, 1L << shift);
  }

  /** For each triple u v z: the tree has the edge uv only if it has u. */
  private void readPairs(Step line, long[] presence) {
    while (line.hasArgument()) {
      int u = line.index(graph.n());
      int v = line.index(graph.n());
      long multiplier = line.number(0, Long.MAX_VALUE);
      line.require(graph.arc(u, v) >= 0, "a pair is no edge");
      add(charge, graph.arc(u, v), multiplier);
      add(charge, graph.arc(v, u), multiplier);
      add(presence, u, -multiplier);
    }
  }

  /** If the tree has the set's first vertex, an arc enters the set or the root is in it. */
  private void readCut(Step line, long[] presence, boolean[] inCut, Meter meter) {
    long multiplier = line.number(0, Long.MAX_VALUE);
    int first = line.index(graph.n());
    add(presence, first, multiplier);
    IntStream.Builder listed = IntStream.builder().add(first);
    while (line.hasArgument()) {
      listed.add(line.index(graph.n()));
    }
    int[] set = listed.build().sorted().distinct().toArray();
    Arrays.stream(set).forEach(v -> inCut[v] = true);
    for (int v : set) {
      meter.chargeSort(graph.degree(v));
      add(rootCharge, v, -multiplier);
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        if (!inCut[graph.head()[arc]]) {
          add(charge, graph.arc(graph.head()[arc], v), -multiplier);
        }
      }
    }
    Arrays.stream(set).forEach(v -> inCut[v] = false);
  }

  private static void add(long[] values, int index, long amount) {
    values[index] = Math.addExact(values[index], amount);
  }

  private IntStream roots() {
    return claim.root() == Question.FREE
        ? IntStream.range(0, graph.n())
        : IntStream.of(claim.root());
  }

  private long withRoot(int v) {
    return Math.addExact(bound, rootCharge[v]);
  }

  private long lowest() {
    return roots().mapToLong(this::withRoot).min().orElseThrow();
  }

  /** Returns the most that a tree which is lighter than the limit can weigh after the shift. */
  private long ceiling(long limit) {
    return shifted(limit - 1, shift);
  }

  void close() {
    step.require(claim.limit() != Claim.NO_LIMIT, "the claim has no weight limit");
    step.require(
        claim.limit() <= 0 || lowest() > ceiling(claim.limit()), "the bound is under the limit");
  }

  /**
   * Keeps what a tree under this limit can use. On its way from the root to an edge, a tree pays
   * what each arc costs beyond its head's share. And a vertex that it lacks does not add its share.
   */
  LightTreeClaim fix(long limit) {
    long ceiling = ceiling(limit);
    PriorityQueue<long[]> queue = new PriorityQueue<>(Comparator.comparingLong(entry -> entry[0]));
    roots().forEach(v -> queue.add(new long[] {withRoot(v), v}));
    BitSet done = new BitSet();
    BitSet usable = new BitSet();
    while (!queue.isEmpty()) {
      long[] entry = queue.remove();
      int u = (int) entry[1];
      for (int arc = graph.first()[u]; !done.get(u) && arc < graph.first()[u + 1]; arc++) {
        int v = graph.head()[arc];
        long total = Math.addExact(entry[0], Math.subtractExact(charge[arc], share[v]));
        if (total <= ceiling && v != claim.root()) {
          usable.set(arc);
          usable.set(graph.arc(v, u));
          queue.add(new long[] {total, v});
        }
      }
      done.set(u);
    }
    long lowest = lowest();
    IntStream needed =
        IntStream.range(0, graph.n())
            .filter(v -> share[v] < 0 && Math.subtractExact(lowest, share[v]) > ceiling);
    return claim.requiring(needed).on(graph.withArcs(usable::get));
  }
}
