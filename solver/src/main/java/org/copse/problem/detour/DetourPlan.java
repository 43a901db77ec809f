package org.copse.problem.detour;

import org.copse.portfolio.Cases;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Member;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Prover;
import org.copse.portfolio.RoundRobin;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.run.Run;

/**
 * A path with an exact surplus over the shortest. The layers make the time depend on the surplus
 * alone. Beside them the path solver gets the whole path, since a reason such as parity is quick to
 * find at any length.
 */
record DetourPlan(DetourQuestion question, Run run) implements Plan {
  private Engine.Attempt start(Incumbent incumbent, Engine.Starter<DetourQuestion> rest) {
    PathQuestion path = question.asPath();
    if (path.failsCount()) {
      return Plan.counted(incumbent);
    }
    return path.k() > 1
        ? rest.start(question, incumbent, run)
        : meter -> incumbent.offer("counting", new int[] {question.from()});
  }

  /** Asks for the whole path at once, which parity or a separator may rule out. */
  private static Engine.Starter<DetourQuestion> whole(Engine.Starter<PathQuestion> paths) {
    return (question, incumbent, run) ->
        Cases.only(
            Proof.EMPTY,
            Cases.Case.of(question.asPath(), paths, path -> path, run),
            incumbent,
            run);
  }

  @Override
  public Engine.Attempt search(Incumbent incumbent) {
    return start(incumbent, DetourProblem.DETOUR.namedEngineOr(DetourPlan::portfolio, run));
  }

  private static Engine.Attempt portfolio(DetourQuestion question, Incumbent incumbent, Run run) {
    return new RoundRobin<>(question, incumbent, run)
        .serial(StretchSearch.engine())
        .add("whole path", Member.Role.PARALLEL_AID, 2, whole(Plan::searchOf))
        .exact("stretches", StretchQueries::new);
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    return start(incumbent, DetourPlan::provingPortfolio);
  }

  private static Engine.Attempt provingPortfolio(
      DetourQuestion question, Incumbent incumbent, Run run) {
    return new RoundRobin<>(question, incumbent, run)
        .serial(StretchSearch.engine())
        .aid("whole path", 0.25, whole(Plan::provingSearchOf));
  }

  @Override
  public Prover prover(long limit) {
    return Plan.of(question.asPath(), run).prover(limit);
  }
}
