package org.copse.problem.lighttree;

import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Member;
import org.copse.portfolio.Plan;
import org.copse.portfolio.RoundRobin;
import org.copse.problem.lighttree.cuts.CutSearch;
import org.copse.problem.lighttree.garg.Garg;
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
            .namedEngineOr(MstPlan::portfolio, run)
            .start(reduction.question(), incumbent, run);
  }

  /**
   * Starts, on a trimmed question: local search, Garg's algorithm once its price is within reach,
   * and the exact engine, whose idle threads go on with the local search.
   */
  static Engine.Attempt portfolio(MstQuestion question, Incumbent incumbent, Run run) {
    LocalSearch search = new LocalSearch(question, incumbent, run);
    Runnable garg =
        () -> {
          Garg result = Garg.solve(question, run, tree -> incumbent.offer("garg", tree));
          incumbent.claim(result.bound());
          search.adopt(result.tree());
        };
    return new RoundRobin<>(question, incumbent, run)
        .add("local search", Member.Role.PARALLEL_AID, 0.25, (same, view, own) -> search)
        .add(
            "garg",
            Member.Role.PARALLEL_AID,
            0,
            (same, view, own) ->
                Engine.Attempt.priced(Garg.cost(question), Engine.Attempt.once(garg)))
        .exact(
            "branch-and-bound",
            (same, view, own) -> new CutSearch(question, incumbent, run, search::fillIn));
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    return search(incumbent);
  }
}
