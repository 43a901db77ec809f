package org.copse.checker.rules.path;

import java.util.function.IntPredicate;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Decimals;
import org.copse.checker.proof.DeclaredWork;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;

/** Deletes each arc that no walk under the given limit uses, at any position. */
final class Prune {
  private Prune() {}

  static PathClaim apply(Step step, PathClaim claim, ProofDriver proof) {
    Graph graph = claim.graph();
    long limit = step.number(-Decimals.LARGEST_SUM, Decimals.LARGEST_SUM);
    step.require(limit >= claim.limit(), "its limit is below the claim's");
    DeclaredWork work = proof.declaredWork(step);
    int[][] sets = WalkTable.readSets(graph.n(), proof);
    PathClaim mirror =
        new PathClaim(graph.reversed(), claim.k(), claim.to(), claim.from(), claim.limit());
    WalkTable ahead = new WalkTable(claim, sets, work, proof.meter());
    boolean symmetric = claim.from() == claim.to() && graph.isSymmetric();
    WalkTable behind = symmetric ? ahead : new WalkTable(mirror, sets, work, proof.meter());

    Graph.Builder kept = new Graph.Builder();
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      int u = tails[arc];
      int v = graph.head()[arc];
      IntPredicate onArc = w -> w == u || w == v;
      for (int steps = 0; steps < claim.k() - 1; steps++) {
        long before = behind.bound(steps, v, u, onArc);
        long after = ahead.bound(claim.k() - 2 - steps, u, v, onArc);
        if (before != WalkTable.NONE
            && after != WalkTable.NONE
            && before + graph.weight()[arc] + after < limit) {
          kept.add(u, v, graph.weight()[arc]);
          break;
        }
      }
    }
    return claim.on(kept.build(graph.n()));
  }
}
