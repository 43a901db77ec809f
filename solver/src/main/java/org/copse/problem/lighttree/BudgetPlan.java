package org.copse.problem.lighttree;

import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.problem.lighttree.cuts.SizeSearch;
import org.copse.question.Proof;
import org.copse.run.Run;

/** The largest tree within a budget. Every claim of its engines comes with a proof. */
record BudgetPlan(BudgetQuestion question, Run run) implements Plan {
  @Override
  public Engine.Attempt search(Incumbent incumbent) {
    if (question.graph().n() == 0) {
      return Plan.counted(incumbent);
    }
    incumbent.claim(Claim.proved("counting", -question.graph().n(), Proof.of("count")));
    return BudgetProblem.BUDGET
        .namedEngineOr(SizeSearch.asking(MstPortfolio::start), run)
        .start(question, incumbent, run);
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    return search(incumbent);
  }
}
