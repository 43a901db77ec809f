package org.copse.problem.longpath;

import org.copse.method.localsearch.PosaRotations;
import org.copse.method.localsearch.Route;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.run.Meter;
import org.copse.run.Run;

/** Offers the long paths or cycles that {@link PosaRotations} come upon. */
final class RotationAttempt implements Engine.Attempt {
  static final String NAME = "rotations";

  private static final long OFFER_COST_PER_VERTEX = 50;

  private final LongPathQuestion question;
  private final Incumbent incumbent;
  private final PosaRotations search;

  RotationAttempt(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    search =
        PosaRotations.persistent(Route.of(question.graph(), question.from(), question.to()), run);
  }

  static boolean fits(LongPathQuestion question) {
    boolean endsCoincide = question.hasBothEnds() && question.from() == question.to();
    return !question.graph().directed() && !endsCoincide;
  }

  @Override
  public void advance(Meter meter) {
    // An offer copies the path, so one that any next vertex would improve waits until it is stuck.
    boolean waits = question.k() == 0 && !question.hasBothEnds() && !question.cycle();
    while (meter.hasCredit() && !isSpent()) {
      boolean grew = search.step(meter);
      int length = question.cycle() ? search.cycleLength(meter) : search.pathLength();
      if (!(grew && waits) && length >= question.needed(incumbent.upper())) {
        incumbent.offer(NAME, question.cycle() ? search.cycle() : search.path());
        meter.charge(OFFER_COST_PER_VERTEX * length);
      }
    }
  }

  @Override
  public boolean isSpent() {
    return incumbent.closed() || (question.k() > 0 && incumbent.hasWitness());
  }
}
