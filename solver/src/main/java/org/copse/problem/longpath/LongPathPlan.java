package org.copse.problem.longpath;

import java.util.List;
import org.copse.portfolio.Cases;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Probe;
import org.copse.portfolio.RoundRobin;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/** A long path or cycle. */
final class LongPathPlan implements Plan {
  /** The most sizes that one round tries a structural bound for. */
  private static final int BISECTIONS = 12;

  private final Run run;
  private final Reduction<LongPathQuestion> reduction;
  private final LongPathQuestion question;

  LongPathPlan(LongPathQuestion original, Run run) {
    this.run = run;
    boolean reducible =
        run.settings().presolve()
            && original.hasBothEnds()
            && original.least() <= original.graph().n();
    reduction = reducible ? original.alongRoute() : Reduction.none(original);
    question = reduction.question();
  }

  @Override
  public Engine.Attempt search(Incumbent incumbent) {
    return start(incumbent, LongestProblem.LONGEST.namedEngineOr(LongPathPlan::portfolio, run));
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    return start(incumbent, (part, view, own) -> provers(new RoundRobin<>(part, view, own)));
  }

  /** Claims the bound of n vertices, and has a cycle sought in one block after another. */
  private Engine.Attempt start(Incumbent incumbent, Engine.Starter<LongPathQuestion> solver) {
    Incumbent view = incumbent.through(reduction);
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
    List<Reduction<LongPathQuestion>> blocks = question.blocks();
    Engine.Starter<LongPathQuestion> inTurn =
        (same, own, shared) ->
            new Cases(
                "structure",
                Proof.of("blocks"),
                blocks.stream().map(block -> Cases.Case.of(block, solver, shared)).iterator(),
                own,
                shared);
    // A hard block must not hide an easy one behind it.
    return blocks.size() < 2 || run.settings().engine() != null
        ? inTurn.start(question, view, run)
        : new RoundRobin<>(question, view, run)
            .heuristic("stretching", 0.25, Stretching::new)
            .exact("blocks", inTurn);
  }

  private static Engine.Attempt portfolio(LongPathQuestion question, Incumbent incumbent, Run run) {
    RoundRobin<LongPathQuestion> turns =
        new RoundRobin<>(question, incumbent, run).heuristic("stretching", 0.5, Stretching::new);
    if (!question.graph().directed()
        && (question.from() != question.to() || !question.hasBothEnds())) {
      turns.heuristic("rotations", question.cycle() ? 0.5 : 0.125, PosaRotations::new);
    }
    if (question.cycle() && question.k() == question.graph().n() && question.k() >= 3) {
      turns.heuristic("propagation", 2, HamiltonianPropagation::new);
    }
    return provers(turns)
        .exact(
            "exact sizes",
            (same, view, own) -> ExactLengths.start(same, Plan::searchOf, view, own));
  }

  private static RoundRobin<LongPathQuestion> provers(RoundRobin<LongPathQuestion> turns) {
    return turns
        .serial(TreeDecomposition.engine())
        .serial(LongPathSearch.engine())
        .aid(
            "structure",
            0.5,
            (part, view, run) ->
                Engine.Attempt.priced(
                    20_000.0 * part.graph().size(),
                    meter -> bound(part, view, meter.takeAll(), run)));
  }

  /**
   * Bisects for the fewest vertices that no path has, whatever its last vertex, by a cheap proof.
   */
  private static void bound(LongPathQuestion part, Incumbent view, long budget, Run run) {
    int low = part.needed(view.target());
    int high = part.k() == 0 ? (int) -view.lower() : low;
    for (int i = 0; i < BISECTIONS && low <= high && !view.closed(); i++) {
      int size = (low + high) >>> 1;
      PathQuestion path = ExactLengths.relaxed(part, size);
      Probe probe = Probe.of(path, own -> Plan.provingSearchOf(path, own, run), run);
      probe.advance(budget / BISECTIONS);
      Claim claim = probe.incumbent().state().proved();
      if (claim.limit() == Question.NONE) {
        view.claim(claim.after(Proof.of("path")).withLimit(part.limitFor(size)));
        high = size - 1;
      } else {
        low = size + 1;
      }
    }
  }
}
