package org.copse.method.relaxation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Chooses the column to branch on, by Achterberg, Koch and Martin's reliability branching, from
 * "Branching rules revisited".
 *
 * <p>A good column lifts the bound of both children, so its score is the product of the two gains.
 * A column's <em>pseudo-cost</em> is its mean gain so far for each unit that it was moved. Until
 * that rests on enough cases, the gain is measured by a few simplex steps: strong branching.
 */
final class Branching {
  static final double WHOLE = 1e-6;

  /** The cases each way from which a pseudo-cost is trusted. Trials are dear, and trees small. */
  private static final int RELIABLE = 1;

  /** More trials, or longer ones, cost more than the nodes that they save. */
  private static final int MOST_TRIALS = 6;

  /** The trials end once so many in a row have found nothing better. */
  private static final int LOOKAHEAD = 5;

  private static final int STEPS_PER_TRIAL = 25;

  // By twice the column, plus 1 for the way up.
  private final double[] gainSum;
  private final int[] cases;
  private double allGains;
  private long allCases;

  /** A column, and the bounds that its children should reach. */
  record Choice(int column, double value, double down, double up) {}

  Branching(int columns) {
    gainSum = new double[2 * columns];
    cases = new int[2 * columns];
  }

  static boolean isFractional(double value) {
    return value > WHOLE && value < 1 - WHOLE;
  }

  /** Notes what fixing a column at this value has gained. */
  synchronized void learn(int column, double value, boolean up, double gain) {
    double rate = Math.max(0, gain) / Math.max(0.05, up ? 1 - value : value);
    gainSum[2 * column + (up ? 1 : 0)] += rate;
    cases[2 * column + (up ? 1 : 0)]++;
    allGains += rate;
    allCases++;
  }

  private synchronized List<Choice> estimates(int[] columns, double[] point, double objective) {
    List<Choice> choices = new ArrayList<>();
    for (int column : columns) {
      double value = point[column];
      choices.add(
          new Choice(
              column,
              value,
              objective + value * rate(2 * column),
              objective + (1 - value) * rate(2 * column + 1)));
    }
    return choices;
  }

  private double rate(int way) {
    return cases[way] > 0 ? gainSum[way] / cases[way] : allCases > 0 ? allGains / allCases : 1;
  }

  private synchronized boolean isReliable(int column) {
    return Math.min(cases[2 * column], cases[2 * column + 1]) >= RELIABLE;
  }

  /**
   * Returns the best of some fractional columns.
   *
   * @param cutoff a child that reaches this bound is finished, so more is no gain
   */
  Choice choose(int[] columns, double[] point, NodeProgram program, double cutoff) {
    double objective = program.objective();
    double least =
        1e-4 * Math.min(Math.max(0, cutoff - objective), 1 + Math.abs(objective) / 100) + 1e-9;
    ToDoubleFunction<Choice> score =
        choice ->
            (Math.max(0, Math.min(cutoff, choice.down) - objective) + least)
                * (Math.max(0, Math.min(cutoff, choice.up) - objective) + least);
    List<Choice> choices = estimates(columns, point, objective);
    choices.sort(Comparator.comparingDouble(score).reversed());
    Choice best = null;
    int trials = 0;
    int sinceBetter = 0;
    for (Choice guess : choices) {
      Choice choice = guess;
      if (!isReliable(guess.column)) {
        choice = measure(guess, program, cutoff);
        trials++;
      }
      sinceBetter++;
      if (best == null || score.applyAsDouble(choice) > score.applyAsDouble(best)) {
        best = choice;
        sinceBetter = 0;
      }
      if (trials == MOST_TRIALS || sinceBetter == LOOKAHEAD) {
        break;
      }
    }
    return requireNonNull(best);
  }

  /** Returns the column that is nearest to 1, for a dive that wants a witness and no bound. */
  static Choice nearestToOne(int[] columns, double[] point) {
    int best = columns[0];
    for (int column : columns) {
      best = point[column] > point[best] ? column : best;
    }
    return new Choice(best, point[best], 0, 0);
  }

  private Choice measure(Choice guess, NodeProgram program, double cutoff) {
    double objective = program.objective();
    // An infeasible child, where nothing is cut off, counts as a large gain.
    double most = Math.min(cutoff, objective + Math.abs(objective) + 1);
    double down = Math.min(most, program.trial(guess.column, false, STEPS_PER_TRIAL, cutoff));
    double up = Math.min(most, program.trial(guess.column, true, STEPS_PER_TRIAL, cutoff));
    learn(guess.column, guess.value, false, down - objective);
    learn(guess.column, guess.value, true, up - objective);
    return new Choice(guess.column, guess.value, down, up);
  }
}
