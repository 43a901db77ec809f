package org.copse.problem.path.coloring;

import org.copse.method.coloring.RandomColorings;
import org.copse.run.Run;

/**
 * Chooses the number of colours by hill climbing.
 *
 * <p>More colours make a trial likelier to succeed and dearer. How much dearer depends on how well
 * the lower bounds prune, so the number climbs while the chance of success for each unit of work
 * rises, and then stays at the best one seen.
 */
final class ColorSchedule {
  /** The work of one trial varies with its colouring, so a number is judged by a few. */
  private static final int TRIALS_TO_JUDGE = 4;

  /** A step adds one colour, and one more for each so many, to reach 64 in few steps. */
  private static final int COLORS_PER_EXTRA_STEP = 8;

  private final int vertices;
  private final Run run;
  private int colors;
  private boolean climbing = true;
  private int bestColors;
  private double bestYield;

  // What was done at the present number of colours.
  private long work;
  private int trials;

  /** Starts the climb for paths with so many coloured vertices. */
  ColorSchedule(int vertices, Run run) {
    this.vertices = vertices;
    this.run = run;
    colors = RandomColorings.colorsFor(vertices);
  }

  int colors() {
    return colors;
  }

  /** Returns the chance that the next trial finds a given path. */
  double chance() {
    return RandomColorings.chanceOfColorful(vertices, colors);
  }

  /** Returns the mean work of a trial with this many colours, or 0 before the first. */
  double workOfTrial() {
    return trials == 0 ? 0 : (double) work / trials;
  }

  /** Takes note of some trials, which may change the number of colours. */
  void record(int moreTrials, long moreWork) {
    trials += moreTrials;
    work += moreWork;
    if (climbing && trials >= TRIALS_TO_JUDGE) {
      climb();
    }
  }

  private void climb() {
    double yield = chance() * trials / work;
    boolean better = yield > bestYield;
    if (better) {
      bestYield = yield;
      bestColors = colors;
    }
    climbing = better && colors < RandomColorings.MOST_COLORS;
    int next = Math.min(RandomColorings.MOST_COLORS, colors + 1 + colors / COLORS_PER_EXTRA_STEP);
    colors = climbing ? next : bestColors;
    work = 0;
    trials = 0;
    run.log(ColorCoding.NAME + ": " + colors + " colours");
  }
}
