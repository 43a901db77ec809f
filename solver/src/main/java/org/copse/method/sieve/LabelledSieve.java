package org.copse.method.sieve;

import org.copse.algebra.Gf16;

/**
 * The algebraic sieve, which finds a witness on k vertices in O*(2^k) time and polynomial space.
 * The idea is Koutis and Williams', in the labelled form of Björklund, Husfeldt, Kaski and
 * Koivisto, "Narrow sieves for parameterized paths and packings".
 *
 * <p>A problem writes a {@link Circuit} with one monomial for each candidate, such as a walk, which
 * may repeat a vertex. Each vertex v of a candidate contributes a linear form, the sum of r[v][j]
 * t[j] over k labels j. A {@link Sweep} adds up the circuit over all 2^k Boolean values of t. In
 * characteristic 2 that leaves only the terms that have every label, and for one candidate their
 * coefficient is the determinant of its k rows of r. A repeated vertex makes two rows equal, and so
 * just the witnesses survive.
 *
 * <p>The coefficients are random. A sum that is not zero is a certain "yes", and self-reduction
 * turns it into a witness. A "no" is repeated as often as {@link SchwartzZippel} says, or is proved
 * by {@link SumCheck}. Each problem builds its own engine from these parts.
 */
public final class LabelledSieve {
  public static final String NAME = "sieve";

  /** The summary of an engine that minimises weight by {@link SieveAttempt}. */
  public static final String WEIGHTED_SUMMARY =
      "algebraic, O*(2^k); exact for small whole weights, within 1+epsilon for any";

  /** What it costs to write down and compile one gate of a {@link Program}. */
  private static final int BUILD_COST_PER_GATE = 500;

  private LabelledSieve() {}

  /** Returns the estimated cost of building a {@link Program} and making so many runs of it. */
  public static double cost(int labels, double gates, int runs) {
    return runs * Sweep.cost(labels, new Circuit.Size(gates, 0), Gf16.FIELD)
        + BUILD_COST_PER_GATE * gates;
  }
}
