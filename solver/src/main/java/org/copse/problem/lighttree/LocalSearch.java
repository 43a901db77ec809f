package org.copse.problem.lighttree;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;

/** Independent {@link Chain}s on a trimmed question, one for each thread, that can pause. */
public final class LocalSearch implements Engine.Attempt {
  /** How long a chain runs before its best tree is reported. */
  private static final long SLICE = 20_000_000;

  private final Incumbent incumbent;
  private final Run run;
  private final List<Chain> chains = new ArrayList<>();
  private final Queue<Chain> resting;
  private boolean started;
  private long lastWeight = Question.NONE;

  public LocalSearch(MstQuestion question, Incumbent incumbent, Run run) {
    this.incumbent = incumbent;
    this.run = run;
    int count = run.settings().deterministic() ? 2 : Math.min(64, run.settings().threads());
    for (int i = 0; i < count; i++) {
      chains.add(new Chain(question, run.random(), run));
    }
    resting = new ConcurrentLinkedQueue<>(chains);
  }

  /** Has one chain go on from a tree that was found elsewhere. */
  public void adopt(Witness tree) {
    chains.get(chains.size() - 1).adopt(tree.vertices());
  }

  /**
   * Splits the budget among the chains, or a quarter of it if the last round found nothing lighter.
   */
  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    long allowed = incumbent.upper() < lastWeight || !started ? budget : budget / 4;
    lastWeight = incumbent.upper();
    if (!started) {
      started = true;
      chains.get(0).advance(1);
      report(chains.get(0));
      chains.get(0).startFromSpanningTree();
      report(chains.get(0));
    }
    for (long left = allowed / chains.size() + 1; left > 0 && !incumbent.closed(); left -= SLICE) {
      long slice = Math.min(left, SLICE);
      run.forEach(
          chains.size(),
          run.threadsFor((double) slice),
          () -> i -> chains.get((int) i).advance(slice));
      chains.forEach(this::report);
    }
  }

  /** Gives one chain a short turn. Any thread may call this, except during {@link #advance}. */
  public void fillIn() {
    Chain chain = resting.poll();
    if (chain != null) {
      chain.advance(SLICE / 10);
      report(chain);
      resting.add(chain);
    }
  }

  private void report(Chain chain) {
    chain
        .best()
        .filter(tree -> tree.weight() < incumbent.upper())
        .ifPresent(tree -> incumbent.offer("local search", tree.witness()));
  }
}
