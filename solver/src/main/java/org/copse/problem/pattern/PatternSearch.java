package org.copse.problem.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.copse.graph.DecimalWeights;
import org.copse.graph.Graph;
import org.copse.graph.Ranking;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Branch and bound for a pattern, in passes under a rising limit. A pass that is whole proves its
 * limit, because the checker can walk it again. The worst case is n^k.
 */
public final class PatternSearch implements Engine.Attempt {
  private static final String NAME = "branch-and-bound";
  private static final int STEPS = 2048;
  private static final long STEP_COST = 15;

  private final PatternQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final CandidateLists choices;
  private final long[] rootBounds;
  private final int[] roots;
  private final List<Backtracking> workers = new ArrayList<>();
  private final AtomicInteger nextRoot = new AtomicInteger();
  private volatile long limit;
  private long rise;
  private long lastWork;

  public static Engine<PatternQuestion> engine() {
    return Engine.of(
        NAME,
        "pruned search with bounds from homomorphisms; the workhorse",
        true,
        PatternSearch::new);
  }

  private PatternSearch(PatternQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    choices = new CandidateLists(question, run);
    int n = question.graph().n();
    rootBounds = IntStream.range(0, n).mapToLong(v -> choices.below(0, v, -1)).toArray();
    roots = Ranking.lowest(rootBounds, n, n);
    int threads = run.settings().deterministic() ? 1 : Math.min(64, run.settings().threads());
    IntStream.range(0, threads).forEach(i -> workers.add(new Backtracking(choices, n)));
    limit = rootBounds[roots[0]];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (long left = budget; left > 0 && !incumbent.closed(); ) {
      long before = work();
      long slices = Math.min(1000, left / STEPS / STEP_COST + 1);
      run.forEach(
          workers.size(),
          run.threadsFor(left / 20.0),
          () -> i -> work(workers.get((int) i), slices));
      left -= (work() - before) * 2 * STEP_COST / workers.size() + 20_000;
      if (nextRoot.get() >= roots.length && workers.stream().noneMatch(Backtracking::isBusy)) {
        finishPass();
      }
    }
  }

  private long work() {
    return workers.stream().mapToLong(worker -> worker.work).sum();
  }

  private long cutoff() {
    return Math.min(limit, incumbent.target());
  }

  private void work(Backtracking worker, long slices) {
    for (long end = worker.work + slices * STEPS / 2; worker.work < end && !incumbent.closed(); ) {
      run.poll();
      if (!worker.isBusy()) {
        int index = nextRoot.getAndUpdate(i -> Math.min(roots.length, i + 1));
        if (index == roots.length || rootBounds[roots[index]] >= cutoff()) {
          worker.lowestCut =
              Math.min(
                  worker.lowestCut,
                  index == roots.length ? CandidateLists.NEVER : rootBounds[roots[index]]);
          nextRoot.set(roots.length);
          return;
        }
        worker.start(roots[index], rootBounds[roots[index]]);
      }
      worker.advance(STEPS, cutoff()).ifPresent(copy -> incumbent.offer(NAME, copy));
    }
  }

  /** Reports the pass's bound, and aims the next pass at several times its work. */
  private void finishPass() {
    long work = work();
    long lowestCut = workers.stream().mapToLong(worker -> worker.lowestCut).min().orElseThrow();
    long declared = work + choices.k * question.graph().size();
    long bound = Math.min(lowestCut, incumbent.upper());
    Proof proof = Proof.of(Proof.line("replay " + declared, choices.node));
    incumbent.claim(
        declared <= Proof.MOST_WORK
            ? Claim.proved(NAME, bound, proof)
            : Claim.certain(NAME, bound));
    Graph graph = question.graph();
    rise =
        rise == 0
            ? graph.maxWeight() / 4096 - graph.minWeight() / 4096 + 1
            : work < 3 * lastWork + 10_000 ? 2 * rise : rise;
    rise = Math.min(rise, DecimalWeights.LARGEST_SUM);
    limit = lowestCut == CandidateLists.NEVER ? lowestCut : lowestCut + rise;
    lastWork = work;
    nextRoot.set(0);
    for (Backtracking worker : workers) {
      worker.work = 0;
      worker.lowestCut = CandidateLists.NEVER;
    }
  }
}
