package org.copse.problem.path.coloring;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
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
 * <p>More colours than k make a trial likelier to succeed and dearer. How much dearer depends on
 * how well the lower bounds prune, so the number climbs while the certainty gained for each unit of
 * work rises. A fixed lightest path survives each trial with the known chance, whatever came
 * before, so the error bound holds for any such schedule.
 */
public final class ColorCoding implements Engine.Attempt {
  static final String NAME = "color-coding";
  private static final int MOST_COLORS = Long.SIZE;
  private static final int LESSONS = 8;
  private static final int TRIALS_TO_JUDGE = 4;

  private final Run run;
  private final SplittableRandom random;
  private final int colored;
  private PathQuestion question;
  private Incumbent incumbent;
  private @Nullable WalkTable walks;
  private boolean prepared;
  private boolean pruned;

  /** Until a path is known, trials look only this far above the bound; negative for no limit. */
  private long gap;

  private int colors;
  private double bits;
  private long credit;

  // The climb: the best yield so far, and the work at the present number of colours.
  private int bestColors;
  private double bestYield;
  private boolean climbing = true;
  private long work;
  private int trials;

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
    colors = Math.min(MOST_COLORS, Math.max(1, (int) Math.ceil(1.3 * colored)));
  }

  /** In a portfolio it waits until a trial without any pruning would be affordable. */
  @Override
  public double cost() {
    if (colored > MOST_COLORS || question.graph().uniform() || !incumbent.hasWitness()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.scalb((double) question.graph().arcCount(), colors) / chance();
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    if (colored > MOST_COLORS) {
      throw new OutOfReach(
          "colour coding takes at most " + MOST_COLORS + " vertices besides the ends");
    }
    credit = Math.min(Run.UNLIMITED, credit + budget);
    if (!prepared) {
      prepare();
    }
    bits = bits >= run.risk().bits() ? 0 : bits; // Called again, so the claim was false.
    while (credit > 0 && !incumbent.closed()) {
      if (incumbent.hasWitness() && !pruned) {
        prune();
      } else {
        batch();
      }
    }
  }

  /** Builds the lower bounds, and teaches them the lightest cycles. */
  private void prepare() {
    prepared = true;
    gap = -1;
    Optional<NgSets> memory = Optional.of(NgSets.none(question.graph().n()));
    for (int lesson = 0;
        memory.isPresent() && WalkTable.fits(question, memory.get(), run);
        lesson++) {
      WalkTable table = new WalkTable(question, memory.get(), run);
      walks = table;
      credit -= WalkTable.cost(question, memory.get());
      boolean more =
          lesson < LESSONS && !question.graph().uniform() && table.lowest() != Question.NONE;
      memory =
          more
              ? memory.get().forbidding(table.lightestWalks(100, incumbent.upper()), 6)
              : Optional.empty();
      gap = more || gap > 0 ? 1 : -1;
    }
  }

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

  private void batch() {
    long limit = limit();
    boolean counts = limit == incumbent.target();
    int size = run.threadsFor(trials == 0 ? 0 : (double) work / trials);
    long[] seeds = random.longs(size).toArray();
    AtomicLong cost = new AtomicLong();
    LongConsumer trial =
        i -> {
          ColorfulPaths paths =
              new ColorfulPaths(question, walks, colors, seeds[(int) i], size, run);
          paths.lightest(limit).ifPresent(path -> incumbent.offer(NAME, path));
          cost.addAndGet(paths.cost());
        };
    run.forEach(size, size, () -> trial);
    credit -= cost.get();
    if (!counts) {
      gap += gap / 8 + 1;
      return;
    }
    bits -= size * Math.log1p(-chance()) / Math.log(2);
    if (bits >= run.risk().bits()) {
      incumbent.claim(Claim.likely(NAME, incumbent.target(), run));
    }
    work += cost.get();
    trials += size;
    if (climbing && trials >= TRIALS_TO_JUDGE) {
      climb();
    }
  }

  /** A first trial without a limit would prune nothing, so the limit rises from the bound. */
  private long limit() {
    WalkTable table = walks;
    if (incumbent.hasWitness() || table == null || gap < 0) {
      return incumbent.target();
    }
    long lowest = table.lowest();
    long room = question.graph().maxWeight() * (question.k() - 1) - lowest;
    return lowest == Question.NONE || gap > room ? Question.NONE : lowest + gap;
  }

  private void climb() {
    double yield = chance() * trials / work;
    climbing = yield > bestYield && colors < MOST_COLORS;
    bestColors = yield > bestYield ? colors : bestColors;
    bestYield = Math.max(bestYield, yield);
    colors = climbing ? Math.min(MOST_COLORS, colors + 1 + colors / 8) : bestColors;
    work = 0;
    trials = 0;
    run.log("color-coding: " + colors + " colours");
  }

  /** Returns the chance that a given path gets different colours. */
  private double chance() {
    double chance = 1;
    for (int i = 0; i < colored; i++) {
      chance *= (colors - i) / (double) colors;
    }
    return chance;
  }
}
