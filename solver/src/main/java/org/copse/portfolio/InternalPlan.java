package org.copse.portfolio;

import java.util.List;
import org.copse.engine.Board;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.engine.sieve.Sieves;
import org.copse.engine.spanning.LeafCounts;
import org.copse.engine.spanning.Rehanging;
import org.copse.engine.spanning.SmallTrees;
import org.copse.problem.InternalQuestion;
import org.copse.problem.Proof;
import org.copse.problem.SubtreeQuestion;
import org.copse.problem.Witness;
import org.copse.run.Run;

/** A spanning tree with many internal vertices. */
record InternalPlan(InternalQuestion question, Run run) implements Plan {
  private Engine.Attempt start(Board board, Engine.Starter<InternalQuestion> rest) {
    int root = question.roots().nextSetBit(0);
    if (root < 0) {
      return Plan.counted(board);
    }
    return question.k() > 0
        ? rest.start(question, board, run)
        : budget -> board.offer("spanning", Witness.spanning(question.graph(), root, v -> true));
  }

  private static Turns<InternalQuestion> exact(
      Turns<InternalQuestion> turns, Engine.Starter<SubtreeQuestion> trees) {
    return turns
        .aid(
            "structure",
            0,
            (question, board, run) ->
                Engine.Attempt.once(() -> LeafCounts.refute(question, board, run)))
        .exact(
            "small trees",
            (question, board, run) -> SmallTrees.bySize(question, trees, board, run));
  }

  @Override
  public Engine.Attempt search(Board board) {
    return start(board, Engines.namedOr(Engines::forInternal, InternalPlan::portfolio, run));
  }

  private static Engine.Attempt portfolio(InternalQuestion question, Board board, Run run) {
    return exact(
        new Turns<>(question, board, run).heuristic("rehanging", 1, Rehanging::new),
        Plan::searchOf);
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return start(
        board, (same, view, own) -> exact(new Turns<>(same, view, own), Plan::provingSearchOf));
  }

  @Override
  public Prover prover(long limit) {
    List<Prover> parts =
        question.smallTrees().stream()
            .map(
                small ->
                    small.failsCount()
                        ? Prover.given(Proof.of("count"))
                        : Sieves.prover(small, run))
            .toList();
    return Prover.all(parts).after(Proof.of("sizes"));
  }
}
