package org.copse.checker.rules.lighttree;

import java.util.List;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rejected;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;
import org.copse.checker.rules.subtree.TreeWitness;

/** The tree with most vertices among those that weigh at most the budget. */
record BudgetQuestion(Graph graph, long budget, int root) implements Question {
  @Override
  public String noun() {
    return "tree";
  }

  @Override
  public Objective objective() {
    return Objective.SIZE;
  }

  @Override
  public long cost(Witness witness) {
    if (TreeWitness.of(witness).weigh(graph, witness.vertices().length, root, false) > budget) {
      throw new Rejected("the tree weighs more than the budget");
    }
    return -witness.vertices().length;
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), -2, root + 1L);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.edges();
  }

  /**
   * A larger tree could lose leaves until it is just one vertex too large, so that size decides.
   */
  @Override
  public Claim noneUnder(long under, ProofDriver proof) {
    int k = under == Claim.NO_LIMIT ? 1 : (int) Math.min(1 - under, graph.n() + 1L);
    return LightTreeClaim.of(graph, k, root, budget + 1);
  }
}
