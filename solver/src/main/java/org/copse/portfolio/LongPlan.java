package org.copse.portfolio;

import java.util.List;
import org.copse.engine.Board;
import org.copse.engine.Cases;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.Probe;
import org.copse.engine.growth.Rotations;
import org.copse.engine.lengths.Lengths;
import org.copse.engine.lengths.LongSearch;
import org.copse.engine.lengths.Propagation;
import org.copse.engine.lengths.Stretching;
import org.copse.engine.narrow.Decomposition;
import org.copse.problem.LongQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Proof;
import org.copse.problem.Question;
import org.copse.problem.Reduction;
import org.copse.run.Run;

/** A long path or cycle. */
final class LongPlan implements Plan {
  /** The most sizes that one round tries a structural bound for. */
  private static final int BISECTIONS = 12;

  private final Run run;
  private final Reduction<LongQuestion> reduction;
  private final LongQuestion question;

  LongPlan(LongQuestion original, Run run) {
    this.run = run;
    boolean reducible =
        run.settings().presolve()
            && original.hasBothEnds()
            && original.least() <= original.graph().n();
    reduction = reducible ? original.alongRoute() : Reduction.none(original);
    question = reduction.question();
  }

  @Override
  public Engine.Attempt search(Board board) {
    return start(board, Engines.namedOr(Engines::forLongPaths, LongPlan::portfolio, run));
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return start(board, (part, view, own) -> provers(new Turns<>(part, view, own)));
  }

  /** Claims the bound of n vertices, and has a cycle sought in one block after another. */
  private Engine.Attempt start(Board board, Engine.Starter<LongQuestion> solver) {
    Board view = board.through(reduction);
    int n = question.graph().n();
    if (n < question.least()) {
      return Plan.counted(view);
    }
    if (question.k() == 0) {
      view.claim(Claim.proved("counting", -n, Proof.of("count")));
    }
    if (!question.cycle() || !run.settings().presolve()) {
      return solver.start(question, view, run);
    }
    List<Reduction<LongQuestion>> blocks = question.blocks();
    Engine.Starter<LongQuestion> inTurn =
        (same, own, shared) ->
            new Cases(
                "structure",
                Proof.of("blocks"),
                blocks.stream()
                    .map(
                        block ->
                            Cases.Case.of(block.question(), solver, block::liftWitness, shared))
                    .iterator(),
                own,
                shared);
    // A hard block must not hide an easy one behind it.
    return blocks.size() < 2 || run.settings().engine() != null
        ? inTurn.start(question, view, run)
        : new Turns<>(question, view, run)
            .heuristic("stretching", 0.25, Stretching::new)
            .exact("blocks", inTurn);
  }

  private static Engine.Attempt portfolio(LongQuestion question, Board board, Run run) {
    Turns<LongQuestion> turns =
        new Turns<>(question, board, run).heuristic("stretching", 0.5, Stretching::new);
    if (!question.graph().directed()
        && (question.from() != question.to() || !question.hasBothEnds())) {
      turns.heuristic("rotations", question.cycle() ? 0.5 : 0.125, Rotations::new);
    }
    if (question.cycle() && question.k() == question.graph().n() && question.k() >= 3) {
      turns.heuristic("propagation", 2, Propagation::new);
    }
    return provers(turns)
        .exact("exact sizes", (same, view, own) -> Lengths.start(same, Plan::searchOf, view, own));
  }

  private static Turns<LongQuestion> provers(Turns<LongQuestion> turns) {
    return turns
        .serial(Decomposition.engine())
        .serial(LongSearch.engine())
        .aid(
            "structure",
            0.5,
            (part, view, run) ->
                Engine.Attempt.priced(
                    20_000.0 * part.graph().size(), budget -> bound(part, view, budget, run)));
  }

  /**
   * Bisects for the fewest vertices that no path has, whatever its last vertex, by a cheap proof.
   */
  private static void bound(LongQuestion part, Board view, long budget, Run run) {
    int low = part.needed(view.target());
    int high = part.k() == 0 ? (int) -view.lower() : low;
    for (int i = 0; i < BISECTIONS && low <= high && !view.closed(); i++) {
      int size = (low + high) >>> 1;
      PathQuestion path = Lengths.relaxed(part, size);
      Probe probe = Probe.of(path, own -> Plan.provingSearchOf(path, own, run), run);
      probe.advance(budget / BISECTIONS);
      Claim claim = probe.board().state().proved();
      if (claim.limit() == Question.NONE) {
        view.claim(claim.after(Proof.of("path")).withLimit(part.limitFor(size)));
        high = size - 1;
      } else {
        low = size + 1;
      }
    }
  }
}
