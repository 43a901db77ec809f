package org.copse.checker.rules.path;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;

/**
 * The statement that a proof must establish: the graph has no path on k vertices, from {@code from}
 * and to {@code to}, that weighs less than {@code limit}.
 */
public record PathClaim(Graph graph, int k, int from, int to, long limit)
    implements Question, Claim {
  public PathClaim on(Graph other) {
    return new PathClaim(other, k, from, to, limit);
  }

  PathClaim withLimit(long other) {
    return new PathClaim(graph, k, from, to, other);
  }

  /** Deletes the other vertices and renumbers the rest in order. Losing an end loses all. */
  public PathClaim keeping(IntPredicate kept) {
    boolean endsStay = (from == FREE || kept.test(from)) && (to == FREE || kept.test(to));
    int[] vertices = IntStream.range(0, endsStay ? graph.n() : 0).filter(kept).toArray();
    return new PathClaim(
        graph.induced(List.of(vertices)),
        k,
        Math.max(FREE, Arrays.binarySearch(vertices, from)),
        Math.max(FREE, Arrays.binarySearch(vertices, to)),
        limit);
  }

  @Override
  public String noun() {
    return "path";
  }

  @Override
  public long cost(Witness witness) {
    return PathWitness.weigh(graph, k, from, to, witness.sequence());
  }

  @Override
  public boolean witnessesTie() {
    return k == 1 || graph.isUniform();
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), k, from + 1L, to + 1L, limit);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.consecutivePairs(false);
  }

  @Override
  public Claim noneUnder(long under, ProofDriver proof) {
    return withLimit(under);
  }

  @Override
  public Rules<PathClaim> rules() {
    return PathRules.TABLE;
  }

  @Override
  public void admit(Step step, ProofDriver proof) {
    // With k <= n, no sum of k - 1 weights overflows.
    step.require(
        k <= graph.n() || step.rule().equals("count"),
        "fewer than k vertices are left, so the rule to use is count");
  }
}
