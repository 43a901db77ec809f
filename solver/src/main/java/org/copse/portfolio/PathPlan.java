package org.copse.portfolio;

import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.engine.colorcoding.Colorings;
import org.copse.engine.growth.Annealing;
import org.copse.engine.growth.Growth;
import org.copse.engine.growth.Rotations;
import org.copse.engine.repsets.RepSets;
import org.copse.engine.search.BranchAndBound;
import org.copse.engine.sieve.NarrowSieves;
import org.copse.engine.sieve.PathSumCheck;
import org.copse.engine.sieve.Sieves;
import org.copse.engine.structure.Structure;
import org.copse.presolve.Presolve;
import org.copse.problem.LongQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Reduction;
import org.copse.run.Run;
import org.copse.walks.Memory;
import org.copse.walks.WalkTable;

/** The lightest path on k vertices. */
final class PathPlan implements Plan {
  private final PathQuestion question;
  private final Run run;
  private final Reduction<PathQuestion> reduction;
  private final PathQuestion reduced;

  PathPlan(PathQuestion question, Run run) {
    this.question = question;
    this.run = run;
    reduction =
        run.settings().presolve() ? Presolve.reduce(question, run) : Reduction.none(question);
    reduced = reduction.question();
  }

  private Engine.Attempt start(Board board, Engine.Starter<PathQuestion> rest) {
    Board view = board.through(reduction);
    if (reduced.failsCount()) {
      return Plan.counted(view);
    }
    view.claim(Claim.lightestEdges(reduced.graph(), reduced.k() - 1));
    return rest.start(reduced, view, run);
  }

  @Override
  public Engine.Attempt search(Board board) {
    return start(
        board, Engines.namedOr(Engines::forPaths, (same, view, own) -> portfolio(board), run));
  }

  /**
   * The polynomial methods go first. Annealing works on the whole graph, in which its path lies.
   */
  private Engine.Attempt portfolio(Board whole) {
    Turns<PathQuestion> turns =
        new Turns<>(reduced, whole.through(reduction), run)
            .aid(
                "dynamic program",
                0,
                (path, view, own) ->
                    Engine.Attempt.once(() -> Structure.solveAcyclic(path, view, own)))
            .heuristic("path growing", 0.25, Growth::start)
            .aid("structure", 0.25, Structure::start);
    if (!reduced.graph().directed() && !reduced.hasBothEnds()) {
      LongQuestion any =
          new LongQuestion(reduced.graph(), reduced.k(), reduced.from(), reduced.to(), false);
      turns.heuristic("rotations", 0.125, (same, view, own) -> new Rotations(any, view, own));
    }
    // Where walk bounds do not fit, the engines seldom finish, and the heuristic matters.
    boolean bounded = WalkTable.fits(reduced, Memory.none(reduced.graph().n()), run);
    return turns
        .heuristic(
            "annealing",
            bounded ? 0.0625 : 1,
            (same, view, own) -> Annealing.start(question, whole, own))
        .engine(BranchAndBound.engine())
        .withoutChance(RepSets.engine())
        .engine(NarrowSieves.forPaths())
        .engine(Sieves.forPaths())
        .engine(Colorings.engine());
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return start(
        board,
        (path, view, own) ->
            new Turns<>(path, view, own)
                .aid("structure", 0.25, Structure::start)
                .engine(BranchAndBound.engine()));
  }

  @Override
  public Prover prover(long limit) {
    return PathSumCheck.of(reduced, limit, run).after(reduction.steps());
  }
}
