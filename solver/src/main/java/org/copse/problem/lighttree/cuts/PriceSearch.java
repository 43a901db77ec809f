package org.copse.problem.lighttree.cuts;

/**
 * The search for the price at which a {@link DualAscent} gives its highest bound.
 *
 * <p>That bound is nearly concave in the price, so the search climbs: it steps on from the best
 * price while the bound rises, and otherwise turns round with a shorter step.
 *
 * @param best the best price so far, or the first to try
 * @param value its bound, and 0 if none has been positive yet
 * @param step the logarithm of the factor by which the next price differs
 * @param tried how many prices have had their turn
 */
record PriceSearch(double best, double value, double step, int tried) {
  /** The best price is the cost of one more vertex, which is seldom far above the mean edge. */
  private static final double FIRST_STEP = 0.2;

  /** Near its top the bound is flat, so finer steps gain next to nothing. */
  private static final double LAST_STEP = 0.02;

  /** A step that succeeds grows by this factor, so that a poor first price is soon left. */
  private static final double STRIDE = 1.3;

  /** A price is too high if its ascent is given up or has no positive bound. It falls by this. */
  private static final double RETREAT = 0.7;

  /** What is left of a step after a turn. */
  private static final double TURN = -0.6;

  /** Ends the search where the bound is never positive, or rises for ever by crumbs. */
  private static final int MOST_TRIES = 24;

  static PriceSearch from(double price) {
    return new PriceSearch(price, 0, FIRST_STEP, 0);
  }

  private boolean hasValue() {
    return value > 0;
  }

  double next() {
    return hasValue() ? best * Math.exp(step) : best;
  }

  /** Returns the search once the next price has given this bound, which may be none. */
  PriceSearch after(double bound) {
    if (bound > value) {
      return new PriceSearch(next(), bound, hasValue() ? STRIDE * step : step, tried + 1);
    }
    return hasValue()
        ? new PriceSearch(best, value, TURN * step, tried + 1)
        : new PriceSearch(RETREAT * best, value, step, tried + 1);
  }

  boolean isOver() {
    return Math.abs(step) < LAST_STEP || tried >= MOST_TRIES;
  }
}
