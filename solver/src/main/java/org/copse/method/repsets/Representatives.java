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
 *
 * <p>A dynamic program takes the rest of its witness as the obstacle, and so loses no optimum. The
 * settings choose who judges a set: {@link BlockingSearch} or {@link SeparatingCollections}.
 */
public final class Representatives {
  /** The universe of an element that no obstacle holds. */
  public static final int IGNORED = -1;

  /** The blocking search recurses once for each element of an obstacle. */
  public static final int LARGEST_OBSTACLE = 1000;

  /** About so many times its own memory is needed while a family is pruned. */
  public static final int COPIES_WHILE_JUDGED = 4;

  // Estimated nanoseconds: for a family with nothing to judge, and to renumber an element.
  private static final long TRIVIAL_WORK = 50;
  private static final long ELEMENT_WORK = 20;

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

  /** Returns representatives against the obstacles with so many elements of each universe. */
  public Kept keep(SetFamily family, IntUnaryOperator universeOf, int... budgets) {
    if (family.count() <= 1) {
      return new Kept(family, TRIVIAL_WORK);
    }
    Renumbered dense = renumber(family, universeOf, budgets);
    Judge judge =
        pruning == Settings.Pruning.BLOCKING
            ? new BlockingSearch(family.size(), dense.universeOf, budgets, run)
            : new SeparatingCollections(
                dense.sets, dense.universeOf, budgets, tradeOff, collections, run);
    int[] kept =
        Arrays.stream(family.lightestFirst())
            .filter(set -> judge.accepts(dense.sets[set]))
            .toArray();
    return new Kept(
        family.select(kept), judge.cost() + ELEMENT_WORK * family.count() * family.size());
  }

  /** The sets of a family, with only the elements that an obstacle can hold, numbered from 0. */
  private record Renumbered(int[][] sets, int[] universeOf) {}

  private static Renumbered renumber(SetFamily family, IntUnaryOperator universeOf, int[] budgets) {
    IntIntHashMap numbers = new IntIntHashMap();
    IntArrayList universes = new IntArrayList();
    int[][] sets = new int[family.count()][];
    int[] buffer = new int[family.size()];
    for (int set = 0; set < sets.length; set++) {
      int size = 0;
      for (int i = 0; i < family.size(); i++) {
        int element = family.element(set, i);
        int universe = universeOf.applyAsInt(element);
        if (universe != IGNORED && budgets[universe] > 0) {
          int number = numbers.getIfAbsentPut(element, universes.size());
          if (number == universes.size()) {
            universes.add(universe);
          }
          buffer[size++] = number;
        }
      }
      sets[set] = Arrays.copyOf(buffer, size);
    }
    return new Renumbered(sets, universes.toArray());
  }
}
