package org.copse.checker.rules.detour;

import java.util.List;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rules;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;
import org.copse.checker.rules.path.PathClaim;

/** A simple path between two vertices with exactly so many more edges than a shortest one. */
record DetourClaim(Graph graph, int surplus, int from, int to) implements Question, Claim {
  @Override
  public String noun() {
    return "detour";
  }

  @Override
  public Objective objective() {
    return Objective.NONE;
  }

  PathClaim asPath() {
    int vertices = Math.min(graph.distances(from)[to] + surplus + 1, graph.n() + 1);
    return new PathClaim(graph, vertices, from, to, Claim.NO_LIMIT);
  }

  @Override
  public long cost(Witness witness) {
    asPath().cost(witness);
    return 0;
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), -9, surplus, from + 1L, to + 1L);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.consecutivePairs(false);
  }

  /** A detour is a path of one known size, so any other proof is one about such paths. */
  @Override
  public Claim noneUnder(long under, ProofDriver proof) {
    if (proof.nextIs("stretches")) {
      return this;
    }
    proof.meter().chargeCopy(graph);
    return asPath();
  }

  @Override
  public Rules<DetourClaim> rules() {
    return DetourRules.TABLE;
  }
}
