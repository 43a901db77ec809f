package org.copse.method.simplex;

/**
 * Chooses the variable that enters the basis in a dual simplex step: the bound-flipping test, with
 * Harris's tolerance, as in Koberstein, "The dual simplex method", section 6.2.2.
 *
 * <p>As the multipliers move, one reduced cost after another reaches zero. That variable can enter,
 * or it can flip to its other bound and let the step go on, which lowers the rate at which the
 * bound rises. The step ends before the rate would turn negative. Breakpoints within the tolerance
 * of each other are taken as one group, whose largest pivot is the safest.
 */
final class RatioTest {
  static final double DUAL_TOLERANCE = 1e-9;

  /** A pivot under this share of the largest so far is given up for a shorter step. */
  private static final double SAFE_SHARE = 0.01;

  /** The candidates. Once one is chosen, those that flip come first. */
  final int[] variable;

  int flips;

  private final double[] pivot;
  private final double[] slack;
  private final double[] drop;
  private int count;

  RatioTest(int variables) {
    variable = new int[variables];
    pivot = new double[variables];
    slack = new double[variables];
    drop = new double[variables];
  }

  void clear() {
    count = 0;
  }

  /**
   * Adds a candidate.
   *
   * @param rate how fast its reduced cost nears zero
   * @param distance how far that is from zero
   * @param range the distance between its bounds
   */
  void add(int candidate, double rate, double distance, double range) {
    variable[count] = candidate;
    pivot[count] = rate;
    slack[count] = distance;
    drop[count++] = rate * range;
  }

  /** Returns the entering variable, or -1 if flipping all leaves the row infeasible. */
  int choose(double infeasibility, double tolerance) {
    double slope = infeasibility;
    double largest = 0;
    int chosen = -1;
    for (int passed = 0; passed < count && slope > tolerance; ) {
      double step = Double.POSITIVE_INFINITY;
      for (int i = passed; i < count; i++) {
        if (slack[i] + DUAL_TOLERANCE < step * pivot[i]) {
          step = (slack[i] + DUAL_TOLERANCE) / pivot[i];
        }
      }
      int first = passed;
      int best = passed;
      for (int i = passed; i < count; i++) {
        if (slack[i] <= step * pivot[i] + DUAL_TOLERANCE / 4) {
          swap(i, passed);
          slope -= drop[passed];
          best = pivot[passed] > pivot[best] ? passed : best;
          passed++;
        }
      }
      if (passed == first) {
        break; // Only numbers that are no longer finite get here.
      }
      largest = Math.max(largest, pivot[best]);
      if (pivot[best] >= SAFE_SHARE * Math.min(1, largest)) {
        chosen = variable[best];
        flips = first;
      }
    }
    return slope > tolerance ? -1 : chosen;
  }

  private void swap(int i, int j) {
    int own = variable[i];
    variable[i] = variable[j];
    variable[j] = own;
    swap(pivot, i, j);
    swap(slack, i, j);
    swap(drop, i, j);
  }

  private static void swap(double[] values, int i, int j) {
    double own = values[i];
    values[i] = values[j];
    values[j] = own;
  }
}
