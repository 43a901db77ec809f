package org.copse.method.repsets;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * A universal family on at most 64 elements, by the method of conditional expectations: each member
 * separates at least as many of the pairs left as a random one would on average.
 *
 * <p>A member is decided one element at a time, each in the way that leaves the larger expected
 * number of separated pairs. If a random member separates a pair with chance s, the family has at
 * most about ln(pairs) / s members. All pairs are listed, so this suits only small demands.
 */
final class GreedyCover {
  private final UniversalFamilies.Demand demand;
  private final Run run;

  /** The pairs (A, B) that no member separates yet, as masks. */
  private final LongArrayList inside = new LongArrayList();

  private final LongArrayList outside = new LongArrayList();

  /** The chance that at most j of i random elements are missed, at [i][j + 1]. */
  private final double[][] fewMisses;

  /** The chance that i random elements are all missed. */
  private final double[] allMissed;

  GreedyCover(UniversalFamilies.Demand demand, Run run) {
    this.demand = demand;
    this.run = run;
    for (long a : subsets(demand.n(), demand.p())) {
      for (long packed : subsets(demand.n() - demand.p(), demand.q())) {
        inside.add(a);
        outside.add(deposit(packed, ~a));
      }
    }
    double density = demand.density();
    fewMisses = new double[demand.p() + 1][demand.misses() + 2];
    Arrays.fill(fewMisses[0], 1, demand.misses() + 2, 1);
    for (int i = 1; i <= demand.p(); i++) {
      for (int j = 1; j <= demand.misses() + 1; j++) {
        fewMisses[i][j] = density * fewMisses[i - 1][j] + (1 - density) * fewMisses[i - 1][j - 1];
      }
    }
    allMissed = new double[demand.q() + 1];
    Arrays.setAll(allMissed, i -> StrictMath.pow(1 - density, i));
  }

  List<BitSet> members() {
    List<BitSet> members = new ArrayList<>();
    int[] uncovered = IntStream.range(0, inside.size()).toArray();
    while (uncovered.length > 0) {
      long member = nextMember(uncovered.clone());
      members.add(BitSet.valueOf(new long[] {member}));
      assert Arrays.stream(uncovered).anyMatch(pair -> chance(pair, member, 0) > 0);
      uncovered = Arrays.stream(uncovered).filter(pair -> chance(pair, member, 0) == 0).toArray();
    }
    return members;
  }

  /** Returns a member for these pairs, and overwrites them. */
  private long nextMember(int[] alive) {
    long member = 0;
    long undecided = -1;
    int count = alive.length;
    for (int element = 0; element < demand.n(); element++) {
      run.poll();
      long bit = 1L << element;
      double gain = 0;
      int survivors = 0;
      for (int i = 0; i < count; i++) {
        int pair = alive[i];
        if (chance(pair, member, undecided) > 0) {
          alive[survivors++] = pair;
          if (((inside.get(pair) | outside.get(pair)) & bit) != 0) {
            gain +=
                chance(pair, member | bit, undecided ^ bit) - chance(pair, member, undecided ^ bit);
          }
        }
      }
      count = survivors;
      member |= gain > 0 ? bit : 0;
      undecided ^= bit;
    }
    return member;
  }

  /** Returns the chance that a pair is separated once the undecided elements are drawn. */
  private double chance(int pair, long member, long undecided) {
    long a = inside.get(pair);
    long b = outside.get(pair);
    int spare = demand.misses() - Long.bitCount(a & ~member & ~undecided);
    return spare < 0 || (b & member) != 0
        ? 0
        : fewMisses[Long.bitCount(a & undecided)][spare + 1]
            * allMissed[Long.bitCount(b & undecided)];
  }

  /** Returns the masks with so many of n bits set, by Gosper's rule. */
  private static long[] subsets(int n, int size) {
    LongUnaryOperator next =
        mask -> {
          long carried = mask + Long.lowestOneBit(mask);
          return carried | (carried ^ mask) >>> 2 >>> Long.numberOfTrailingZeros(mask);
        };
    return LongStream.iterate((1L << size) - 1, next).limit(LongMath.binomial(n, size)).toArray();
  }

  /** Moves bit i of {@code packed} to the i-th set bit of {@code places}. */
  private static long deposit(long packed, long places) {
    long spread = 0;
    for (; packed != 0; packed >>>= 1, places &= places - 1) {
      spread |= (packed & 1) * Long.lowestOneBit(places);
    }
    return spread;
  }
}
