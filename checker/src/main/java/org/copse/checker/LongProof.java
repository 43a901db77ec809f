package org.copse.checker;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Walks the proof of a {@link LongClaim}. Each line replaces the first open claim by its parts. */
final class LongProof {
  private LongProof() {}

  static void check(LongClaim whole, ProofChecker proof) {
    Deque<LongClaim> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      LongClaim claim = open.pop();
      Step step = proof.nextOn(claim.graph());
      proof.declare(claim.graph().size());
      step.require(
          step.rule().equals("route")
              || (claim.k() > claim.graph().n()) == step.rule().equals("count"),
          "the rule count closes a claim if and only if fewer than k vertices are left");
      List<LongClaim> rest = apply(step, claim, proof);
      step.end();
      for (int i = rest.size() - 1; i >= 0; i--) {
        open.push(rest.get(i));
      }
    }
  }

  private static List<LongClaim> apply(Step step, LongClaim claim, ProofChecker proof) {
    Graph graph = claim.graph();
    switch (step.rule()) {
      case "count" -> {}
      case "path" -> { // A longer witness starts, or else ends, with a path on exactly k vertices.
        int to = claim.from() == Claim.FREE ? claim.to() : Claim.FREE;
        proof.prove(new Claim(graph, claim.k(), claim.from(), to, Claim.NO_LIMIT));
      }
      case "lengths" -> {
        step.require(!claim.cycle(), "it needs a path");
        IntStream.rangeClosed(claim.k(), graph.n())
            .forEach(size -> proof.prove(claim.exactly(size)));
      }
      case "route" -> {
        step.require(claim.hasBothEnds(), "it needs both ends");
        int[] after = graph.distances(claim.from());
        int[] before = graph.reversed().distances(claim.to());
        Claim reached =
            claim.exactly(claim.k()).keeping(v -> after[v] < graph.n() && before[v] < graph.n());
        return List.of(
            claim.on(reached.graph().n() == 0 ? reached : Reductions.route(step, reached)));
      }
      case "blocks" -> {
        step.require(claim.cycle(), "it needs a cycle");
        return blocks(claim, proof.meter());
      }
      case "through" -> {
        step.require(claim.cycle(), "it needs a cycle");
        int v = step.index(graph.n());
        return List.of(opened(claim, v), claim.on(claim.exactly(claim.k()).keeping(u -> u != v)));
      }
      case "replay" -> new LongReplay(step, claim, proof).check();
      case "narrow" -> new Elimination(step, claim, proof).check();
      default -> throw step.error("no such rule may stand here");
    }
    return List.of();
  }

  /** A cycle stays within one strong component, and within one block of that. */
  private static List<LongClaim> blocks(LongClaim claim, Meter meter) {
    Graph graph = claim.graph();
    int[] label = new int[graph.n()];
    for (int[] component : Condensation.strongComponents(graph)) {
      Arrays.stream(component).forEach(v -> label[v] = component[0]);
    }
    int[] tails = graph.tails();
    Graph inner = graph.withArcs(arc -> label[tails[arc]] == label[graph.head()[arc]]);
    List<int[]> blocks = BlockTree.blocks(inner, 0);
    blocks.removeIf(block -> block.length < claim.k());
    meter.charge((long) Graph.Builder.PRICE * blocks.size());
    return blocks.stream()
        .map(block -> Arrays.stream(block).sorted().toArray())
        .sorted(Arrays::compare)
        .map(
            block ->
                new LongClaim(
                    graph.induced(List.of(block)),
                    claim.k(),
                    Claim.FREE,
                    Claim.FREE,
                    true,
                    claim.directed()))
        .toList();
  }

  /** A cycle through v is a path from v to a new last vertex that has the same arcs. */
  private static LongClaim opened(LongClaim claim, int v) {
    Graph graph = claim.graph();
    int[] tails = graph.tails();
    Graph.Builder twinned = new Graph.Builder();
    for (int arc = 0; arc < tails.length; arc++) {
      int head = graph.head()[arc];
      twinned.add(tails[arc], head, 1);
      twinned.add(tails[arc] == v ? graph.n() : tails[arc], head == v ? graph.n() : head, 1);
    }
    return new LongClaim(
        twinned.build(graph.n() + 1), claim.k() + 1, v, graph.n(), false, claim.directed());
  }
}
