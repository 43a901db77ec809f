package org.copse.method.partition;

import org.copse.algebra.Gf16;
import org.copse.method.sieve.Circuit;
import org.copse.method.sieve.Sweep;
import org.copse.portfolio.Engine;
import org.copse.run.Meter;

/**
 * The narrow sieve, which labels only part of a witness in an undirected graph. It is from
 * Björklund, Husfeldt, Kaski and Koivisto, "Narrow sieves for parameterized paths and packings",
 * and for trees from sections 2 and 4 of Björklund, Kamat, Kowalik and Zehavi, "Spotting trees with
 * few leaves".
 *
 * <p>The vertices are split into two sides. Only the vertices of the first side, the edges inside
 * the second and a tree's leaves take labels. A candidate that repeats one of those cancels as in
 * the plain sieve. One that repeats another vertex cancels against a twin with the same edges.
 * {@link NarrowWalks} and {@link NarrowTrees} are the circuits, and a {@link Schedule} chooses
 * partitions under which a witness is likely to need few labels.
 *
 * <p>With l leaves the time is O*(1.657^k 2^(l/2)) for random partitions, and down to O*(2^((k +
 * l)/2)) on bipartite graphs. The space is polynomial.
 */
public final class NarrowSieve {
  public static final String NAME = "narrow-sieve";

  /** What it costs to build one gate. Every run has its own partition, and so its own circuit. */
  private static final int BUILD_COST_PER_GATE = 300;

  private NarrowSieve() {}

  /** Returns the estimated cost of one run under one partition. */
  static double runCost(int labels, double gates) {
    return Sweep.cost(labels, new Circuit.Size(gates, 0), Gf16.FIELD) + BUILD_COST_PER_GATE * gates;
  }

  /**
   * Returns the attempt that looks for partitions only once the best that they could be is
   * affordable. Its first turn does nothing but replace that hope by the search's real cost.
   *
   * @param leastCost the cost of one run under the best partition there could be
   * @param search an attempt whose {@code cost} makes its schedule
   */
  public static Engine.Attempt planningLate(double leastCost, Engine.Attempt search) {
    return new Engine.Attempt() {
      private boolean affordable;

      @Override
      public double cost() {
        return affordable ? search.cost() : 2 * leastCost;
      }

      @Override
      public void advance(Meter meter) {
        if (affordable) {
          search.advance(meter);
        }
        affordable = true;
      }
    };
  }
}
