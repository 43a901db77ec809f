package org.copse.method.coloring;

import org.copse.run.Risk;

/**
 * How often to colour a graph at random before a "no" is sure enough.
 *
 * <p>Fix one best witness. If each trial finds it with chance p, whatever came before, then t
 * trials all miss it with chance (1 - p)^t. So each trial is worth -log2(1 - p) error bits, and the
 * bits of trials with different chances add up.
 */
public final class Trials {
  /** The least chance of success within as many trials as {@link #expected} returns. */
  public static final double SUCCESS_OF_EXPECTED = 1 - 1 / Math.E;

  private Trials() {}

  /** Returns the error bits that one trial with this chance of success is worth. */
  public static double bitsOfOne(double chance) {
    assert chance >= 0 && chance <= 1 : chance;
    return -Math.log1p(-chance) / Math.log(2);
  }

  /** Returns how many trials the risk asks for. That may be more than a long holds. */
  public static double needed(double chance, Risk risk) {
    return Math.max(1, Math.ceil(risk.bits() / bitsOfOne(chance)));
  }

  /** Returns the number of trials among which one success is expected. */
  public static double expected(double chance) {
    return Math.ceil(1 / chance);
  }
}
