package org.copse.portfolio;

import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.cuts.CutSearch;
import org.copse.engine.garg.Garg;
import org.copse.engine.regrowth.LocalSearch;
import org.copse.problem.MstQuestion;
import org.copse.problem.Reduction;
import org.copse.run.Run;

/** The lightest tree on k vertices. Every claim of its engines comes with a proof. */
record MstPlan(MstQuestion question, Run run) implements Plan {
  @Override
  public Engine.Attempt search(Board whole) {
    Reduction<MstQuestion> reduction = question.trimmed();
    Board board = whole.through(reduction);
    board.claim(Claim.lightestForest(reduction.question()));
    return board.closed()
        ? budget -> {}
        : Engines.namedOr(Engines::forMst, MstPlan::portfolio, run)
            .start(reduction.question(), board, run);
  }

  /**
   * Starts, on a trimmed question: local search, Garg's algorithm once its price is within reach,
   * and the exact engine, whose idle threads go on with the local search.
   */
  static Engine.Attempt portfolio(MstQuestion question, Board board, Run run) {
    LocalSearch search = new LocalSearch(question, board, run);
    Runnable garg =
        () -> {
          Garg result = Garg.solve(question, run, tree -> board.offer("garg", tree));
          board.claim(result.bound());
          search.adopt(result.tree());
        };
    return new Turns<>(question, board, run)
        .add("local search", Member.Role.PARALLEL_AID, 0.25, (same, view, own) -> search)
        .add(
            "garg",
            Member.Role.PARALLEL_AID,
            0,
            (same, view, own) ->
                Engine.Attempt.priced(Garg.cost(question), Engine.Attempt.once(garg)))
        .exact(
            "branch-and-bound",
            (same, view, own) -> new CutSearch(question, board, run, search::fillIn));
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return search(board);
  }
}
