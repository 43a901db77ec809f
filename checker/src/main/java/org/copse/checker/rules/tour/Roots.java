package org.copse.checker.rules.tour;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.LongUnaryOperator;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.Decimals;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/**
 * The rule {@code roots}: a tour passes through a given vertex, or it lies in the rest of the
 * graph. Each line {@code through V A B} rules out the tours through V and deletes V, until fewer
 * than k vertices are left. If the claim has a start, there is one such line, for that.
 *
 * <p>A tour through V that weighs less than A stays near V. Give each arc its weight less the
 * lightest weight as its length. The tour's k arcs are then at most A - 1 - k times that weight
 * long, and so is the way from V to any of its vertices and back. If A is {@code none}, each arc
 * has length 1 and the tour k. The lines that follow show that the vertices so near hold no such
 * tour under B, unless they are fewer than k. Both A and B must reach the claim's limit.
 */
final class Roots {
  /** The price of an entry in the queue and one in the table of distances. */
  private static final int VISIT = 8 * Meter.OBJECT;

  private final TourClaim claim;
  private final ProofDriver proof;
  private final Graph graph;
  private final Graph reversed;
  private final long lightest;
  private final boolean[] deleted;

  Roots(TourClaim claim, ProofDriver proof) {
    this.claim = claim;
    this.proof = proof;
    graph = claim.graph();
    reversed = graph.reversed();
    lightest = Arrays.stream(graph.weight()).min().orElse(0);
    deleted = new boolean[graph.n()];
  }

  void check() {
    boolean hasStart = claim.from() != Question.FREE;
    for (int left = hasStart ? 1 : graph.n() - claim.k() + 1; left > 0; left--) {
      Step step = proof.next("through");
      int root = step.index(graph.n());
      step.require(!deleted[root], "the vertex has had its turn");
      step.require(!hasStart || root == claim.from(), "the vertex is not the start");
      long nearLimit = readLimit(step);
      long pathLimit = readLimit(step);
      step.end();
      int[] near = near(root, nearLimit);
      if (near.length >= claim.k()) {
        Graph around = graph.induced(List.of(near));
        proof.meter().chargeCopy(around);
        proof.prove(claim.on(around, near, root).opened(pathLimit));
      }
      deleted[root] = true;
    }
  }

  private long readLimit(Step step) {
    long limit =
        step.accept("none")
            ? Claim.NO_LIMIT
            : step.number(-Decimals.LARGEST_SUM - 1, Decimals.LARGEST_SUM + 1);
    step.require(limit >= claim.limit(), "a limit is lower than the claim's");
    return limit;
  }

  /** Returns, in order, the vertices that a tour through the root under a limit could visit. */
  private int[] near(int root, long limit) {
    boolean byArcs = limit == Claim.NO_LIMIT;
    LongUnaryOperator length = weight -> byArcs ? 1 : weight - lightest;
    long around = byArcs ? claim.k() : limit - 1 - claim.k() * lightest;
    // Without arcs the way back is as long as the way there.
    Map<Integer, Long> there = distances(graph, root, length, around / (claim.directed() ? 1 : 2));
    Map<Integer, Long> back = claim.directed() ? distances(reversed, root, length, around) : there;
    return there.entrySet().stream()
        .filter(v -> back.getOrDefault(v.getKey(), Long.MAX_VALUE) <= around - v.getValue())
        .mapToInt(Map.Entry::getKey)
        .sorted()
        .toArray();
  }

  /** Dijkstra's algorithm among the vertices that are left, as far as a radius. */
  private Map<Integer, Long> distances(
      Graph arcs, int root, LongUnaryOperator length, long radius) {
    Map<Integer, Long> settled = new HashMap<>();
    PriorityQueue<Map.Entry<Integer, Long>> queue =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    queue.add(Map.entry(root, 0L));
    while (!queue.isEmpty()) {
      Map.Entry<Integer, Long> nearest = queue.remove();
      int v = nearest.getKey();
      if (settled.putIfAbsent(v, nearest.getValue()) == null) {
        proof.meter().charge(VISIT * (1L + arcs.degree(v)));
        for (int arc = arcs.first()[v]; arc < arcs.first()[v + 1]; arc++) {
          long step = length.applyAsLong(arcs.weight()[arc]);
          if (step <= radius - nearest.getValue() && !deleted[arcs.head()[arc]]) {
            queue.add(Map.entry(arcs.head()[arc], nearest.getValue() + step));
          }
        }
      }
    }
    return settled;
  }
}
