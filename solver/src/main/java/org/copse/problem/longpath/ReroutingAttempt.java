package org.copse.problem.longpath;

import org.copse.method.localsearch.Rerouting;
import org.copse.method.localsearch.Route;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.run.Meter;
import org.copse.run.Run;

/** Offers the long paths or cycles that {@link Rerouting} reaches, and restarts it as it stalls. */
final class ReroutingAttempt implements Engine.Attempt {
  /** What answers and logs call it. */
  static final String NAME = "stretching";

  /** An offer copies the path, which is as dear as one move for so many of its vertices. */
  private static final int VERTICES_PER_MOVE = 16;

  private final LongPathQuestion question;
  private final Incumbent incumbent;
  private final Rerouting search;
  private int movesSinceOffer;

  ReroutingAttempt(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    search =
        question.cycle()
            ? Rerouting.ofCycle(question.graph(), run)
            : Rerouting.ofPath(Route.of(question.graph(), question.from(), question.to()), run);
  }

  @Override
  public void advance(Meter meter) {
    while (meter.hasCredit() && !incumbent.closed()) {
      if (search.isStalled()) {
        offerIfBetter();
        search.restart(meter);
      } else {
        search.lengthen(meter);
      }
      if (question.k() > 0 || ++movesSinceOffer > search.length() / VERTICES_PER_MOVE) {
        offerIfBetter();
      }
    }
    offerIfBetter();
  }

  private void offerIfBetter() {
    movesSinceOffer = 0;
    if (!incumbent.closed() && search.length() >= question.needed(incumbent.upper())) {
      incumbent.offer(NAME, search.vertices());
    }
  }
}
