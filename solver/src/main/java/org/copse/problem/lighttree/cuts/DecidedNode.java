package org.copse.problem.lighttree.cuts;

import static java.util.Objects.requireNonNull;

import org.copse.method.relaxation.Subproblem;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.MstQuestion;

/**
 * A node with no choice of vertices left, so that the lightest forest is both its tree and its
 * bound.
 *
 * @param incumbent takes trees in the question's terms
 */
record DecidedNode(MstQuestion question, Incumbent incumbent) implements Subproblem {
  /** Whether a trimmed question is of this kind. */
  static boolean fits(MstQuestion question) {
    return question.graph().n() <= question.k() || question.k() == 1;
  }

  @Override
  public Round round(int worker) {
    if (question.graph().n() > 0) {
      TreeCuts.offerGreedyTree(question, incumbent);
    }
    Claim claim = question.forestBound();
    assert claim.limit() >= incumbent.target() : "one round closes the node";
    return Round.bounding(0, claim.limit(), () -> requireNonNull(claim.proof()));
  }

  /** It costs next to nothing and may lower the target, so it goes before all others. */
  @Override
  public double estimate() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public long bytes() {
    return 0;
  }
}
