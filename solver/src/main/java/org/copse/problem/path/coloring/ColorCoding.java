package org.copse.problem.path.coloring;

import static org.copse.method.coloring.RandomColorings.MOST_COLORS;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.copse.method.coloring.Trials;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.walks.ArcElimination;
import org.copse.problem.path.walks.NgSets;
import org.copse.problem.path.walks.WalkTable;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Alon, Yuster and Zwick's colour coding, as Hüffner, Wernicke and Zichner tuned it: colour the
 * vertices at random, and find the lightest path whose colours all differ by dynamic programming.
 *
 * <p>A trial, which is {@link ColorfulPaths}, finds a fixed lightest path with a known chance,
 * whatever came before. So the error bits of the trials add up, however {@link ColorSchedule}
 * varies the number of colours. At 1.3k colours the time is O*(4.32^k), and the space is
 * exponential.
 *
 * <p>Beyond the papers, the lightest walks bound what a partial path can still become, and once a
 * path is known, the arcs on no lighter walk are deleted.
 */
public final class ColorCoding implements Engine.Attempt {
  static final String NAME = "color-coding";

  // The bounds learn to avoid the cycles of their lightest walks. Each lesson rebuilds the table,
  // and each remembered vertex may double its states, so all three numbers are small.
  private static final int LESSONS = 8;
  private static final int WALKS_PER_LESSON = 100;
  private static final int MOST_REMEMBERED = 6;

  /** The gap grows by one part in so many, as the work of a trial rises steeply with its limit. */
  private static final int GAP_GROWTH = 8;

  private static final long NO_GAP = -1;

  private final Run run;
  private final SplittableRandom random;
  private final int colored;
  private final ColorSchedule schedule;
  private PathQuestion question;
  private Incumbent incumbent;
  private @Nullable WalkTable walks;
  private boolean prepared;
  private boolean pruned;

  /** Until a path is known, trials look only this far above the bound, unless it is NO_GAP. */
  private long gap = NO_GAP;

  /** How sure the trials so far make it that no path is under the target. */
  private double bits;

  public static Engine<PathQuestion> engine() {
    return Engine.of(
        NAME,
        "random colourings with walk bounds; any weights, exponential space",
        false,
        ColorCoding::new);
  }

  private ColorCoding(PathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    random = run.random();
    colored = question.innerCount();
    schedule = new ColorSchedule(colored, run);
  }

  /** In a portfolio it waits until a trial without any pruning would be affordable. */
  @Override
  public double cost() {
    if (colored > MOST_COLORS || question.graph().uniform() || !incumbent.hasWitness()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.scalb((double) question.graph().arcCount(), schedule.colors()) / schedule.chance();
  }

  @Override
  public void advance(Meter meter) {
    if (colored > MOST_COLORS) {
      throw new OutOfReach(
          "colour coding takes at most " + MOST_COLORS + " vertices besides the ends");
    }
    if (!prepared) {
      prepare(meter);
    }
    if (bits >= run.risk().bits()) {
      bits = 0; // Called again, so the claim was false.
    }
    while (meter.hasCredit() && !incumbent.closed()) {
      if (incumbent.hasWitness() && !pruned) {
        prune();
      } else {
        runTrials(meter);
      }
    }
  }

  /** Builds the lower bounds, and teaches them the lightest cycles. */
  private void prepare(Meter meter) {
    prepared = true;
    Optional<NgSets> memory = Optional.of(NgSets.none(question.graph().n()));
    for (int lesson = 0;
        memory.isPresent() && WalkTable.fits(question, memory.get(), run);
        lesson++) {
      WalkTable table = new WalkTable(question, memory.get(), run);
      walks = table;
      meter.charge(WalkTable.cost(question, memory.get()));
      boolean more =
          lesson < LESSONS && !question.graph().uniform() && table.lowest() != Question.NONE;
      memory =
          more
              ? memory
                  .get()
                  .forbidding(
                      table.lightestWalks(WALKS_PER_LESSON, incumbent.upper()), MOST_REMEMBERED)
              : Optional.empty();
      if (more) {
        gap = 1;
      }
    }
  }

  /** Deletes the arcs that lie on no walk lighter than the best path. */
  private void prune() {
    pruned = true;
    WalkTable table = walks;
    if (table != null) {
      Reduction<PathQuestion> reduction = ArcElimination.below(incumbent.upper(), table, run);
      if (!reduction.question().failsCount()) {
        question = reduction.question();
        incumbent = incumbent.through(reduction);
        walks = new WalkTable(question, table.ngSets().through(reduction), run);
      }
    }
  }

  /** Runs one trial on each thread that pays. */
  private void runTrials(Meter meter) {
    long limit = limit();
    boolean upToTarget = limit == incumbent.target();
    int trials = run.threadsFor(schedule.workOfTrial());
    long[] seeds = random.longs(trials).toArray();
    AtomicLong work = new AtomicLong();
    LongConsumer trial =
        i -> {
          ColorfulPaths paths =
              new ColorfulPaths(question, walks, schedule.colors(), seeds[(int) i], trials, run);
          paths.lightest(limit).ifPresent(path -> incumbent.offer(NAME, path));
          work.addAndGet(paths.cost());
        };
    run.forEach(trials, trials, () -> trial);
    meter.charge(work.get());
    if (!upToTarget) { // Such a trial says nothing about the paths above its limit.
      gap += gap / GAP_GROWTH + 1;
      return;
    }
    bits += trials * Trials.bitsOfOne(schedule.chance());
    if (bits >= run.risk().bits()) {
      incumbent.claim(Claim.likely(NAME, incumbent.target(), run));
    }
    schedule.record(trials, work.get());
  }

  /** A first trial without a limit would prune nothing, so the limit rises from the bound. */
  private long limit() {
    WalkTable table = walks;
    if (incumbent.hasWitness() || table == null || gap == NO_GAP) {
      return incumbent.target();
    }
    long lowest = table.lowest();
    long room = question.graph().maxWeight() * (question.k() - 1) - lowest;
    long widened = lowest == Question.NONE || gap > room ? Question.NONE : lowest + gap;
    return Math.min(widened, incumbent.target());
  }
}
