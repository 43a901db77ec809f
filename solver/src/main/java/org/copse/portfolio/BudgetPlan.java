package org.copse.portfolio;

import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.cuts.SizeSearch;
import org.copse.problem.BudgetQuestion;
import org.copse.problem.Proof;
import org.copse.run.Run;

/** The largest tree within a budget. Every claim of its engines comes with a proof. */
record BudgetPlan(BudgetQuestion question, Run run) implements Plan {
  @Override
  public Engine.Attempt search(Board board) {
    if (question.graph().n() == 0) {
      return Plan.counted(board);
    }
    board.claim(Claim.proved("counting", -question.graph().n(), Proof.of("count")));
    return Engines.namedOr(
            Engines::forBudget,
            (same, view, own) -> new SizeSearch(same, view, own, MstPlan::portfolio),
            run)
        .start(question, board, run);
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return search(board);
  }
}
