package org.copse.checker;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The statement that a graph has no copy of a pattern that weighs less than the limit. */
record PatternClaim(Graph graph, Shape shape, long limit) implements Question {
  @Override
  public String noun() {
    return "copy";
  }

  @Override
  public long cost(Answer answer) {
    int[] image = answer.sequence();
    long weight = PathWitness.weighCopy(graph, shape.tails(), shape.heads(), image);
    IntFunction<IntPredicate> hosts = shape.hosts(graph);
    for (int node = 0; node < image.length; node++) {
      if (!hosts.apply(node).test(image[node])) {
        throw new Rejected(
            "pattern vertex " + (node + 1) + " maps to a vertex that the s or f lines forbid");
      }
    }
    return weight;
  }

  @Override
  public boolean witnessesTie() {
    return shape.k() == 1 || graph.isUniform();
  }

  @Override
  public byte[] digest() {
    LongStream.Builder numbers = LongStream.builder().add(graph.n()).add(-3).add(shape.k());
    numbers.add(shape.root() + 1L).add(limit).add(shape.directed() ? 1 : 0);
    for (int i = 0; i < shape.k() - 1; i++) {
      numbers.add(shape.tails()[i] + 1L).add(shape.heads()[i] + 1L);
    }
    numbers.add(shape.leafHosts().cardinality());
    shape.leafHosts().stream().forEach(v -> numbers.add(v + 1L));
    return graph.digest(numbers.build().toArray());
  }

  /** Any witness has k vertices and k - 1 edges, so the path rules that know no more apply. */
  @Override
  public void refute(long under, ProofChecker proof) {
    Claim edges = new Claim(graph, shape.k(), Claim.FREE, Claim.FREE, under);
    while (edges != null) {
      Step step = proof.nextOn(edges.graph());
      step.require(
          (shape.k() > graph.n()) == step.rule().equals("count"),
          "the rule count closes a claim if and only if k is larger than n");
      edges = apply(step, edges, proof);
      step.end();
    }
  }

  private @Nullable Claim apply(Step step, Claim edges, ProofChecker proof) {
    PatternClaim claim = new PatternClaim(edges.graph(), shape, edges.limit());
    switch (step.rule()) {
      case "components" -> {
        return edges.on(edges.graph().withComponents(component -> component.length >= shape.k()));
      }
      case "rescale" -> {
        return Reductions.rescale(step, edges);
      }
      case "count" -> {}
      case "lightest-edges" -> Counting.lightestEdges(step, edges);
      case "replay" -> new PatternReplay(step, claim, proof).check();
      case "sum-check" ->
          SumCheck.check(step, new PatternPolynomial(step, claim), claim.digest(), proof);
      default -> throw step.error("no such rule may stand here");
    }
    return null;
  }
}
