package org.copse.problem.lighttree.garg;

import java.math.BigInteger;
import java.util.List;
import org.copse.question.Witness;
import org.copse.run.Run;

/**
 * The potential at which the largest pruned tree crosses k vertices, and the trees picked there.
 *
 * @param below the growth just under the threshold
 */
record Threshold(Moats below, List<Witness> trees) {
  /** Once a chain reaches k, the search stops at this many correct bits. */
  private static final int ENOUGH_BITS = 8;

  /** Bisects, first the exponent and then the digits, for a connected graph and k of at least 2. */
  static Threshold find(Grid grid, int k, Run run) {
    // With no potential, no edge is tight before its ends are black. With this one, all are.
    Moats below = GrowthPhase.run(grid, BigInteger.ZERO, run);
    BigInteger high = grid.weight[grid.weight.length - 1];
    while (true) {
      BigInteger low = below.perVertex;
      BigInteger gap = high.subtract(low);
      if (gap.shiftLeft(ENOUGH_BITS).compareTo(high) <= 0) {
        Picking picking = new Picking(below, k);
        List<Witness> trees = picking.fromChains();
        if (!trees.isEmpty()) {
          return new Threshold(below, trees);
        }
        if (gap.equals(BigInteger.ONE)) {
          return new Threshold(below, picking.fromSwaps(GrowthPhase.run(grid, high, run)));
        }
      }
      int lowBits = Math.max(low.bitLength(), Grid.FINE_BITS - 2);
      BigInteger middle =
          high.bitLength() > lowBits + 2
              ? BigInteger.ONE.shiftLeft((high.bitLength() + lowBits) / 2)
              : low.add(gap.shiftRight(1));
      Moats moats = GrowthPhase.run(grid, middle, run);
      if (new Picking(moats, k).leavesLargeTree()) {
        high = middle;
      } else {
        below = moats;
      }
    }
  }
}
