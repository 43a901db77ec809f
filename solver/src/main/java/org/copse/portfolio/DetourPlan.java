package org.copse.portfolio;

import org.copse.engine.Board;
import org.copse.engine.Cases;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.engine.detours.StretchQueries;
import org.copse.engine.detours.StretchSearch;
import org.copse.problem.DetourQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Proof;
import org.copse.run.Run;

/** A path with an exact surplus over the shortest. */
record DetourPlan(DetourQuestion question, Run run) implements Plan {
  private Engine.Attempt start(Board board, Engine.Starter<DetourQuestion> rest) {
    PathQuestion path = question.asPath();
    if (path.failsCount()) {
      return Plan.counted(board);
    }
    return path.k() > 1
        ? rest.start(question, board, run)
        : budget -> board.offer("counting", new int[] {question.from()});
  }

  /** Asks for the whole path at once, which parity or a separator may rule out. */
  private static Engine.Starter<DetourQuestion> whole(Engine.Starter<PathQuestion> paths) {
    return (question, board, run) ->
        Cases.only(
            Proof.EMPTY, Cases.Case.of(question.asPath(), paths, path -> path, run), board, run);
  }

  @Override
  public Engine.Attempt search(Board board) {
    return start(board, Engines.namedOr(Engines::forDetours, DetourPlan::portfolio, run));
  }

  private static Engine.Attempt portfolio(DetourQuestion question, Board board, Run run) {
    return new Turns<>(question, board, run)
        .serial(StretchSearch.engine())
        .add("whole path", Member.Role.PARALLEL_AID, 2, whole(Plan::searchOf))
        .add(
            "stretches",
            Member.Role.PARALLEL,
            1,
            (same, view, own) -> new StretchQueries(same, Plan::searchOf, view, own));
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return start(
        board,
        (same, view, own) ->
            new Turns<>(same, view, own)
                .serial(StretchSearch.engine())
                .aid("whole path", 0.25, whole(Plan::provingSearchOf)));
  }

  @Override
  public Prover prover(long limit) {
    return Plan.of(question.asPath(), run).prover(limit);
  }
}
