package org.copse.checker;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Walks the proof of an {@link MstClaim}. Each line replaces the first open claim by none, one or
 * several that imply it. Before each line, the components that cannot hold the tree are deleted.
 */
final class MstProof {
  private MstProof() {}

  static void check(MstClaim whole, ProofChecker proof) {
    Deque<MstClaim> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      proof.meter().chargeCopy(open.element().graph()); // For trimming.
      MstClaim claim = open.pop().trimmed();
      Step step = proof.nextOn(claim.graph());
      proof.declare(claim.graph().size());
      List<MstClaim> rest;
      try {
        rest = apply(step, claim, proof);
      } catch (ArithmeticException e) {
        throw step.error("a sum leaves the range of 64 bits");
      }
      step.end();
      for (int i = rest.size() - 1; i >= 0; i--) {
        open.push(rest.get(i));
      }
    }
  }

  private static List<MstClaim> apply(Step step, MstClaim claim, ProofChecker proof) {
    step.require(
        (claim.graph().n() == 0) == step.rule().equals("count"),
        "the rule count closes a claim if and only if no component can hold the tree");
    switch (step.rule()) {
      case "count" -> {}
      case "forest" -> forest(step, claim);
      case "dual" -> new CutDual(step, claim, proof).close();
      case "fix" -> {
        long limit = step.number(claim.limit(), Long.MAX_VALUE);
        return List.of(new CutDual(step, claim, proof).fix(limit));
      }
      case "moats" -> {
        return List.of(new Moats(step, claim, proof).reduce());
      }
      case "split" -> {
        List<int[]> components = claim.candidates();
        proof.meter().charge((long) Graph.Builder.PRICE * components.size());
        return components.stream().map(claim::on).toList();
      }
      case "branch" -> {
        int v = step.index(claim.graph().n());
        step.require(Arrays.stream(claim.required()).noneMatch(u -> u == v), "it is required");
        int[] others = IntStream.range(0, claim.graph().n()).filter(u -> u != v).toArray();
        return List.of(claim.requiring(IntStream.of(v)), claim.on(others));
      }
      default -> throw step.error("no such rule may stand here");
    }
    return List.of();
  }

  /** Kruskal's first k - 1 edges are the lightest forest of that size, and a tree is a forest. */
  private static void forest(Step step, MstClaim claim) {
    Graph graph = claim.graph();
    int[] tails = graph.tails();
    List<Integer> edges =
        IntStream.range(0, tails.length)
            .filter(arc -> tails[arc] < graph.head()[arc])
            .boxed()
            .sorted(Comparator.comparingLong(arc -> graph.weight()[arc]))
            .toList();
    Partition joined = new Partition(graph.n());
    long total = 0;
    int taken = 0;
    for (int arc : edges) {
      if (taken < claim.k() - 1 && joined.join(tails[arc], graph.head()[arc])) {
        total += graph.weight()[arc];
        taken++;
      }
    }
    step.require(total >= claim.limit(), "the lightest forest weighs less than the limit");
  }
}
