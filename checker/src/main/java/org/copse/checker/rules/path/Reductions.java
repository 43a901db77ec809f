package org.copse.checker.rules.path;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/** Reductions that the checker repeats. If the claim that one returns holds, so does its input. */
public final class Reductions {
  private Reductions() {}

  /** Deletes the vertices that are too far from the ends. */
  static PathClaim reach(PathClaim claim) {
    Graph graph = claim.graph();
    int[] none = new int[graph.n()];
    int[] after = claim.from() == Question.FREE ? none : graph.distances(claim.from());
    int[] before = claim.to() == Question.FREE ? none : graph.reversed().distances(claim.to());
    return claim.keeping(v -> after[v] + before[v] < claim.k());
  }

  /** Deletes the components on fewer than k vertices. */
  static PathClaim components(PathClaim claim) {
    BitSet kept = new BitSet();
    for (int[] component : claim.graph().components(new boolean[claim.graph().n()])) {
      if (component.length >= claim.k()) {
        Arrays.stream(component).forEach(kept::set);
      }
    }
    return claim.keeping(kept::get);
  }

  /**
   * Of the vertices that have the same arcs to and from the same d neighbours, keeps the first d +
   * 1. They are interchangeable, and a path puts a neighbour between any two of them.
   */
  static PathClaim twins(PathClaim claim) {
    Graph reversed = claim.graph().reversed();
    Graph underlying = claim.graph().underlying();
    // Sorted, since weights can be chosen to make all hashes collide.
    Map<long[], Integer> seen = new TreeMap<>(Arrays::compare);
    BitSet kept = new BitSet();
    for (int v = 0; v < reversed.n(); v++) {
      int neighbours = underlying.first()[v + 1] - underlying.first()[v];
      long[] arcs = arcs(v, claim.graph(), reversed);
      boolean end = v == claim.from() || v == claim.to();
      kept.set(v, end || seen.merge(arcs, 1, Integer::sum) <= neighbours + 1);
    }
    return claim.keeping(kept::get);
  }

  /** Returns for each graph the degree of v, and then the head and the weight of each arc. */
  private static long[] arcs(int v, Graph forward, Graph reversed) {
    long[] arcs = new long[2 * (1 + forward.degree(v) + reversed.degree(v))];
    int size = 0;
    for (Graph graph : List.of(forward, reversed)) {
      arcs[size++] = graph.degree(v);
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        arcs[size++] = graph.head()[arc];
        arcs[size++] = graph.weight()[arc];
      }
    }
    return arcs;
  }

  /** Keeps the blocks between the ends: a path that enters another cannot come back. */
  public static PathClaim route(Step step, PathClaim claim) {
    step.require(
        claim.from() != Question.FREE && claim.to() != Question.FREE, "it needs both ends");
    List<int[]> blocks = BlockTree.blocks(claim.graph(), claim.from());
    BitSet kept = new BitSet();
    int reached = claim.to();
    kept.set(reached);
    for (int[] block : blocks) { // From the leaves up to the root, which is the first end.
      int below = reached;
      if (Arrays.stream(block).skip(1).anyMatch(v -> v == below)) {
        Arrays.stream(block).forEach(kept::set);
        reached = block[0];
      }
    }
    return claim.keeping(kept::get);
  }

  /** Subtracts the least weight from all, divides them rounding down and the limit rounding up. */
  public static PathClaim rescale(Step step, PathClaim claim) {
    long divisor = step.number(1, Long.MAX_VALUE);
    step.require(claim.limit() != Claim.NO_LIMIT, "the claim has no weight limit");
    long least = Arrays.stream(claim.graph().weight()).min().orElse(0);
    long limit = -Math.floorDiv(least * (claim.k() - 1) - claim.limit(), divisor);
    return claim.on(claim.graph().withWeights(w -> (w - least) / divisor)).withLimit(limit);
  }
}
