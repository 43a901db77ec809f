package org.copse.problem.path;

import org.copse.portfolio.Engine;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut beside the search on walk bounds. Whenever that has ruled out most of the graph,
 * the cuts start again on the rest, which costs at most as much again as the first start.
 */
final class PathCutsInTurn implements Engine.Attempt {
  /** For shorter paths the walk bounds are tight, and 2^k is small. */
  static final int LEAST_K = 20;

  private final Remainder remainder;
  private final Run run;
  private Engine.@Nullable Attempt cuts;
  private long size;

  PathCutsInTurn(Remainder remainder, Run run) {
    this.remainder = remainder;
    this.run = run;
  }

  private Engine.Attempt current() {
    Remainder.Part part = remainder.now();
    if (cuts == null || 2 * part.question().graph().size() < size) {
      size = part.question().graph().size();
      cuts = PathCuts.engine().start(part.question(), part.incumbent(), run);
    }
    return cuts;
  }

  @Override
  public double cost() {
    return current().cost();
  }

  @Override
  public void advance(Meter meter) {
    current().advance(meter);
  }
}
