package org.copse.method.repsets;

import java.util.Arrays;
import java.util.BitSet;
import org.copse.run.OutOfReach;
import org.copse.run.Run;

/**
 * The test of Fomin, Lokshtanov, Panolan and Saurabh, and of Zehavi for several universes (Tsur,
 * Theorems 2 and 4).
 *
 * <p>In a separating collection, some member holds any given set and misses any given obstacle. A
 * set stays if it lies in a member that no kept set lies in. Members hold an element with
 * probability p / (c k), so a larger c gives a larger collection and fewer members around each set.
 * With several universes a member is a tuple, one from the collection of each.
 *
 * <p>If a set is dropped, then the member that separates it from an obstacle holds a kept set,
 * which misses the obstacle too. Each kept set uses up a member, so no more stay than there are
 * members. The collections are stored whole and are larger than the papers' (see {@link
 * UniversalFamilies}), so their bounds do not hold.
 */
final class SeparatingCollections implements Representatives.Judge {
  // A larger universe is padded to a multiple of the step, so that families can share collections.
  private static final int LARGEST_UNPADDED = 16;
  private static final int PADDING_STEP = 8;

  // Estimated work: members looked through in a nanosecond, and nanoseconds to mark a tuple.
  private static final int MEMBERS_PER_NANOSECOND = 16;
  private static final int TUPLE_WORK = 3;

  private final int[] universeOf;

  /** Each element's number within its universe. */
  private final int[] rank;

  private final UniversalFamilies.Family[] collections;
  private final BitSet used = new BitSet();
  private final Run run;
  private long cost;

  SeparatingCollections(
      int[][] sets,
      int[] universeOf,
      int[] budgets,
      double tradeOff,
      UniversalFamilies source,
      Run run) {
    this.universeOf = universeOf;
    this.run = run;
    int[] sizes = new int[budgets.length];
    rank = new int[universeOf.length];
    Arrays.setAll(rank, element -> sizes[universeOf[element]]++);
    collections = new UniversalFamilies.Family[budgets.length];
    double tuples = 1;
    for (int i = 0; i < budgets.length; i++) {
      int universe = i;
      int p = Arrays.stream(sets).mapToInt(set -> within(set, universe).length).max().orElse(0);
      // Spare elements stand in for those that a smaller set or obstacle lacks.
      int n = Math.max(p + budgets[i], padded(sizes[i]));
      collections[i] = source.separating(n, p, budgets[i], tradeOff);
      tuples *= collections[i].members().size();
    }
    if (tuples >= Integer.MAX_VALUE) {
      throw new OutOfReach("the separating collections are too large; try --pruning blocking");
    }
    run.requireMemory("a separating collection", tuples / Byte.SIZE * run.settings().threads());
  }

  private static int padded(int size) {
    return size <= LARGEST_UNPADDED
        ? size
        : (size + PADDING_STEP - 1) / PADDING_STEP * PADDING_STEP;
  }

  /** Returns the set's elements of one universe, by their numbers there. */
  private int[] within(int[] set, int universe) {
    return Arrays.stream(set).filter(e -> universeOf[e] == universe).map(e -> rank[e]).toArray();
  }

  @Override
  public boolean accepts(int[] set) {
    run.poll();
    int[][] around = new int[collections.length][];
    for (int universe = 0; universe < around.length; universe++) {
      around[universe] = collections[universe].holding(within(set, universe));
      cost += collections[universe].members().size() / MEMBERS_PER_NANOSECOND;
    }
    return use(around, 0, 0);
  }

  /** Marks every tuple around the set, and returns whether one was unmarked. */
  private boolean use(int[][] around, int universe, int prefix) {
    if (universe == around.length) {
      boolean fresh = !used.get(prefix);
      used.set(prefix);
      cost += TUPLE_WORK;
      return fresh;
    }
    boolean fresh = false;
    for (int member : around[universe]) {
      fresh |= use(around, universe + 1, prefix * collections[universe].members().size() + member);
    }
    return fresh;
  }

  @Override
  public long cost() {
    return cost;
  }
}
