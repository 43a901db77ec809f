package org.copse.problem.lighttree;

import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.question.Reduction;
import org.copse.run.Run;

/** The lightest tree on k vertices. Every claim of its engines comes with a proof. */
record MstPlan(MstQuestion question, Run run) implements Plan {
  @Override
  public Engine.Attempt search(Incumbent whole) {
    Reduction<MstQuestion> reduction = question.trimmed();
    Incumbent incumbent = whole.through(reduction);
    incumbent.claim(reduction.question().forestBound());
    return incumbent.closed()
        ? meter -> {}
        : MstProblem.MST
            .namedEngineOr(MstPortfolio::start, run)
            .start(reduction.question(), incumbent, run);
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    return search(incumbent);
  }
}
