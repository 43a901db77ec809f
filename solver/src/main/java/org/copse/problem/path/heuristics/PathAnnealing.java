package org.copse.problem.path.heuristics;

import org.copse.method.localsearch.SimulatedAnnealing;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/** Makes the best path so far lighter by {@link SimulatedAnnealing}, with one cooling a turn. */
public final class PathAnnealing implements Engine.Attempt {
  public static final String NAME = "annealing";

  /** The work at one temperature. It grows with k, as the copy of a better path does. */
  private static final long BATCH = 2000;

  private static final long BATCH_PER_VERTEX = 60;
  private static final long LARGEST_BATCH = 2_000_000;
  private static final long OFFER_COST_PER_VERTEX = 30;

  private final PathQuestion question;
  private final Incumbent incumbent;
  private final Run run;

  private PathAnnealing(PathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
  }

  /**
   * Returns the member for a portfolio that works on a reduction of this question. The best path is
   * known in the original graph only, so the member works there and not on the reduction.
   */
  public static Engine.Starter<PathQuestion> onOriginal(PathQuestion original, Incumbent whole) {
    return (reduced, view, run) -> new PathAnnealing(original, whole, run);
  }

  @Override
  public double cost() {
    return incumbent.hasWitness() ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advance(Meter meter) {
    int[] path = incumbent.state().witness().vertices();
    if (path.length < 2) {
      return;
    }
    SimulatedAnnealing search =
        new SimulatedAnnealing(
            question.graph(),
            path,
            question.from() == Question.FREE,
            question.to() == Question.FREE,
            run.random());
    long batch = Math.min(LARGEST_BATCH, BATCH + BATCH_PER_VERTEX * path.length);
    double turn = (double) meter.credit();
    while (meter.hasCredit()) {
      run.poll();
      search.coolTo(1 - meter.credit() / turn);
      long creditAfterBatch = meter.credit() - batch;
      while (meter.credit() > creditAfterBatch) {
        search.move(meter);
      }
      if (search.weight() < incumbent.upper()) {
        incumbent.offer(NAME, search.path());
        meter.charge(OFFER_COST_PER_VERTEX * path.length);
      }
    }
  }
}
