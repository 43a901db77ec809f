package org.copse.method.partition;

import java.util.BitSet;
import java.util.random.RandomGenerator;

/**
 * Every vertex tosses a coin, as in section 2.6 of "Spotting trees with few leaves". Then each edge
 * of a tree is cut by a coin of its own, so the number of cut edges is binomial.
 */
record RandomPartitions(int n) implements Partitions {
  @Override
  public int count() {
    return 0;
  }

  @Override
  public BitSet draw(int index, RandomGenerator random) {
    return BitSet.valueOf(random.longs(n / Long.SIZE + 1).toArray());
  }

  @Override
  public double apart(int u, int v) {
    return 0.25;
  }

  @Override
  public double bothSecond(int u, int v) {
    return 0.25;
  }

  @Override
  public double first(int v) {
    return 0.5;
  }

  /**
   * With so many edges cut, a partition and its mirror image need a known sum of labels (the
   * paper's Lemma 2.10). For a path the two differ by at most one, which makes the probability
   * exact.
   */
  @Override
  public double chance(LabelDemand demand, int labels) {
    int edges = demand.k() - 1;
    double total = 0;
    double ways = Math.scalb(1.0, -edges);
    for (int cut = 0; cut <= edges; cut++) {
      int both = 2 * demand.k() + demand.leaves() - 1 - cut;
      if (demand.leaves() == 0 && (both + 1) / 2 <= labels) {
        total += ways; // Either of the two will do.
      } else if (both / 2 <= labels) {
        total += ways / 2; // The better one will.
      }

      ways *= (edges - cut) / (cut + 1.0);
    }
    return total;
  }
}
