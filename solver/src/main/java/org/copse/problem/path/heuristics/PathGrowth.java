package org.copse.problem.path.heuristics;

import org.copse.method.localsearch.PosaRotations;
import org.copse.method.localsearch.Rerouting;
import org.copse.method.localsearch.Route;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Finds some path on exactly k vertices, whatever it weighs. A path with a free end grows there by
 * {@link PosaRotations}. One between two ends grows from a shortest path by {@link Rerouting}.
 */
public final class PathGrowth {
  public static final String NAME = "path growing";
  public static final String ROTATIONS = "rotations";

  /** The work that a turn gets for each vertex and arc, so that its set-up is never in vain. */
  private static final int PASS_COST = 100;

  private PathGrowth() {}

  /** Returns the attempt for any question, which starts afresh in each turn. */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    return Engine.Attempt.untilWitness(
        incumbent,
        meter -> {
          Meter turn = Meter.of((double) meter.takeAll() + PASS_COST * question.graph().size());
          if (question.hasBothEnds()) {
            reroute(question, incumbent, turn, run);
          } else {
            PosaRotations search = PosaRotations.retreating(route(question), question.k(), run);
            grow(NAME, search, question.k(), incumbent, turn);
          }
        });
  }

  /** Whether {@link #rotations} can take the question. */
  public static boolean canRotate(PathQuestion question) {
    return !question.graph().directed() && !question.hasBothEnds();
  }

  /** Returns the attempt that never gives a vertex up, which suits a k near n. */
  public static Engine.Attempt rotations(PathQuestion question, Incumbent incumbent, Run run) {
    PosaRotations search = PosaRotations.persistent(route(question), run);
    return Engine.Attempt.untilWitness(
        incumbent, meter -> grow(ROTATIONS, search, question.k(), incumbent, meter));
  }

  private static Route route(PathQuestion question) {
    return Route.of(question.graph(), question.from(), question.to());
  }

  private static void grow(
      String name, PosaRotations search, int k, Incumbent incumbent, Meter meter) {
    while (search.pathLength() < k && meter.hasCredit() && !incumbent.closed()) {
      search.step(meter);
    }
    if (search.pathLength() == k) {
      incumbent.offer(name, search.path());
    }
  }

  private static void reroute(PathQuestion question, Incumbent incumbent, Meter meter, Run run) {
    Rerouting search =
        Rerouting.ofShortestPath(question.graph(), question.from(), question.to(), run);
    while (search.length() > 0 && search.length() < question.k() && meter.hasCredit()) {
      search.approach(question.k(), meter);
    }
    if (search.length() == question.k()) {
      incumbent.offer(NAME, search.vertices());
    }
  }
}
