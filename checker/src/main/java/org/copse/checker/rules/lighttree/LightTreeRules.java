package org.copse.checker.rules.lighttree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.Step;
import org.copse.checker.rules.subtree.UnionFind;

/** The rules for a {@link LightTreeClaim}. */
final class LightTreeRules {
  static final Rules<LightTreeClaim> TABLE =
      new Rules<>(LightTreeClaim.class)
          // The claim admits this rule only where it is plainly true.
          .closing("count", (step, claim, proof) -> {})
          .closing("forest", (step, claim, proof) -> forest(step, claim))
          .closing("dual", (step, claim, proof) -> new CutDual(step, claim, proof).close())
          .reducing("fix", LightTreeRules::fix)
          .reducing("ascent", (step, claim, proof) -> Ascent.reduce(step, claim, proof.meter()))
          .reducing("moats", (step, claim, proof) -> new Moats(step, claim, proof).reduce())
          .splitting("split", (step, claim, proof) -> split(claim, proof.meter()))
          .splitting("branch", (step, claim, proof) -> branch(step, claim));

  private LightTreeRules() {}

  /** What no tree under a higher limit can use, or lack, no tree under the claim's can either. */
  private static LightTreeClaim fix(Step step, LightTreeClaim claim, ProofDriver proof) {
    long limit = step.number(claim.limit(), Long.MAX_VALUE);
    return new CutDual(step, claim, proof).fix(limit);
  }

  /** A tree lies within one component. */
  private static List<LightTreeClaim> split(LightTreeClaim claim, Meter meter) {
    List<int[]> components = claim.candidates();
    meter.charge((long) Meter.GRAPH * components.size());
    return components.stream().map(claim::on).toList();
  }

  /** A tree holds a given vertex, or it lies in the rest of the graph. */
  private static List<LightTreeClaim> branch(Step step, LightTreeClaim claim) {
    int v = step.index(claim.graph().n());
    step.require(Arrays.stream(claim.required()).noneMatch(u -> u == v), "it is required");
    int[] others = IntStream.range(0, claim.graph().n()).filter(u -> u != v).toArray();
    return List.of(claim.requiring(IntStream.of(v)), claim.on(others));
  }

  /** Kruskal's first k - 1 edges are the lightest forest of that size, and a tree is a forest. */
  private static void forest(Step step, LightTreeClaim claim) {
    Graph graph = claim.graph();
    int[] tails = graph.tails();
    List<Integer> edges =
        IntStream.range(0, tails.length)
            .filter(arc -> tails[arc] < graph.head()[arc])
            .boxed()
            .sorted(Comparator.comparingLong(arc -> graph.weight()[arc]))
            .toList();
    UnionFind joined = new UnionFind(graph.n());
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
