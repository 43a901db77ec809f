package org.copse.problem.path;

import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Prover;
import org.copse.portfolio.RoundRobin;
import org.copse.problem.longpath.LongPathQuestion;
import org.copse.problem.longpath.PosaRotations;
import org.copse.problem.path.coloring.ColorCoding;
import org.copse.problem.path.heuristics.Growth;
import org.copse.problem.path.heuristics.SimulatedAnnealing;
import org.copse.problem.path.repsets.RepSets;
import org.copse.problem.path.search.BranchAndBound;
import org.copse.problem.path.sieve.NarrowPathSieve;
import org.copse.problem.path.sieve.PathSieve;
import org.copse.problem.path.sieve.PathSumCheck;
import org.copse.problem.path.structure.AcyclicPaths;
import org.copse.problem.path.structure.Structure;
import org.copse.problem.path.walks.NgSets;
import org.copse.problem.path.walks.WalkTable;
import org.copse.question.Reduction;
import org.copse.run.Run;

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
        run.settings().presolve() ? PathPresolve.reduce(question, run) : Reduction.none(question);
    reduced = reduction.question();
  }

  private Engine.Attempt start(Incumbent incumbent, Engine.Starter<PathQuestion> rest) {
    Incumbent view = incumbent.through(reduction);
    if (reduced.failsCount()) {
      return Plan.counted(view);
    }
    view.claim(Claim.lightestEdges(reduced.graph(), reduced.k() - 1));
    return rest.start(reduced, view, run);
  }

  @Override
  public Engine.Attempt search(Incumbent incumbent) {
    return start(
        incumbent, PathProblem.PATH.namedEngineOr((same, view, own) -> portfolio(incumbent), run));
  }

  /**
   * The polynomial methods go first. SimulatedAnnealing works on the whole graph, in which its path
   * lies.
   */
  private Engine.Attempt portfolio(Incumbent whole) {
    RoundRobin<PathQuestion> turns =
        new RoundRobin<>(reduced, whole.through(reduction), run)
            .aid(
                "dynamic program",
                0,
                (path, view, own) -> Engine.Attempt.once(() -> AcyclicPaths.solve(path, view)))
            .heuristic("path growing", 0.25, Growth::start)
            .aid("structure", 0.25, Structure::start);
    if (!reduced.graph().directed() && !reduced.hasBothEnds()) {
      LongPathQuestion any =
          new LongPathQuestion(reduced.graph(), reduced.k(), reduced.from(), reduced.to(), false);
      turns.heuristic("rotations", 0.125, (same, view, own) -> new PosaRotations(any, view, own));
    }
    // Where walk bounds do not fit, the engines seldom finish, and the heuristic matters.
    boolean bounded = WalkTable.fits(reduced, NgSets.none(reduced.graph().n()), run);
    return turns
        .heuristic(
            "annealing",
            bounded ? 0.0625 : 1,
            (same, view, own) -> SimulatedAnnealing.start(question, whole, own))
        .engine(BranchAndBound.engine())
        .withoutChance(RepSets.engine())
        .engine(NarrowPathSieve.engine())
        .engine(PathSieve.engine())
        .engine(ColorCoding.engine());
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    return start(
        incumbent,
        (path, view, own) ->
            new RoundRobin<>(path, view, own)
                .aid("structure", 0.25, Structure::start)
                .engine(BranchAndBound.engine()));
  }

  @Override
  public Prover prover(long limit) {
    return PathSumCheck.of(reduced, limit, run).lifted(reduction::liftProof);
  }
}
