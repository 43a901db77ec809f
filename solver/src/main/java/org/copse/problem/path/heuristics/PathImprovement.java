package org.copse.problem.path.heuristics;

import org.copse.method.localsearch.Goal;
import org.copse.method.localsearch.RouteAttempt;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.run.Run;

/** Finds light paths on exactly k vertices by local search, with or without a witness to start. */
public final class PathImprovement {
  /** From about this size on, the exact searches are slow to come upon a light path themselves. */
  public static final int LARGE_K = 50;

  private PathImprovement() {}

  /** Returns the attempt. It leaves questions whose witnesses all tie to {@link PathGrowth}. */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    if (question.witnessesTie()) {
      return Engine.Attempt.once(() -> {});
    }
    Goal goal = Goal.lightestPath(question.graph(), question.k(), question.from(), question.to());
    return new RouteAttempt(goal, incumbent, run);
  }
}
