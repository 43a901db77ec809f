package org.copse.problem.lighttree;

import org.copse.graph.Graph;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Term;
import org.copse.question.Terms;

/**
 * The tree with most vertices among those that weigh at most the budget, through a root if given.
 */
public record BudgetQuestion(Graph graph, long budget, int from) implements Question {
  @Override
  public Problem problem() {
    return BudgetProblem.BUDGET;
  }

  @Override
  public Terms terms() {
    return Terms.of(Term.BUDGET, budget).with(Term.FROM, from);
  }

  @Override
  public Objective objective() {
    return Objective.SIZE;
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(graph, graph.n(), -2, from + 1L);
  }

  /** Returns the question whose optimum is within the budget if and only if k vertices are. */
  public MstQuestion ofSize(int k) {
    return new MstQuestion(graph, k, from);
  }
}
