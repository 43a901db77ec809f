package org.copse.method.repsets;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Keeps a subfamily that can still dodge whatever the whole family can (Tsur, Definitions 1 and 3).
 *
 * <p>The elements fall into disjoint universes, and an obstacle has at most {@code budgets[i]}
 * elements of universe i. If some set misses an obstacle, a kept set that is no heavier misses it
 * too, because sets are judged lightest first and only against those kept before them.
 */
public final class Representatives {
  /** The universe of an element that no obstacle holds. */
  public static final int IGNORED = -1;

  private final Settings.Pruning pruning;
  private final double tradeOff;
  private final UniversalFamilies collections;
  private final Run run;

  /** Judges the sets of one family in turn. Elements are numbered densely. */
  interface Judge {
    /** Returns whether the set is needed beside those accepted so far, and if so accepts it. */
    boolean accepts(int[] set);

    /** Returns the estimated cost so far. */
    long cost();
  }

  /** A family of representatives, lightest first, and what it cost. */
  public record Kept(SetFamily family, long cost) {}

  public Representatives(Run run) {
    this.run = run;
    pruning = run.settings().tuning().pruning();
    tradeOff = run.settings().tuning().tradeOff();
    collections = new UniversalFamilies(run);
  }

  public Kept keep(SetFamily family, IntUnaryOperator universeOf, int... budgets) {
    if (family.count() <= 1) {
      return new Kept(family, 50);
    }
    IntIntHashMap dense = new IntIntHashMap();
    IntArrayList universes = new IntArrayList();
    int[][] sets = new int[family.count()][];
    int[] buffer = new int[family.size()];
    for (int set = 0; set < sets.length; set++) {
      int size = 0;
      for (int i = 0; i < family.size(); i++) {
        int universe = universeOf.applyAsInt(family.element(set, i));
        if (universe != IGNORED && budgets[universe] > 0) {
          buffer[size] = dense.getIfAbsentPut(family.element(set, i), universes.size());
          if (buffer[size++] == universes.size()) {
            universes.add(universe);
          }
        }
      }
      sets[set] = Arrays.copyOf(buffer, size);
    }
    Judge judge =
        pruning == Settings.Pruning.BLOCKING
            ? new BlockingSearch(family.size(), universes.toArray(), budgets, run)
            : new SeparatingJudge(sets, universes.toArray(), budgets, tradeOff, collections, run);
    int[] kept =
        Arrays.stream(family.lightestFirst()).filter(set -> judge.accepts(sets[set])).toArray();
    return new Kept(family.select(kept), judge.cost() + 20L * family.count() * family.size());
  }
}
