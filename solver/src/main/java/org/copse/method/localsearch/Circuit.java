package org.copse.method.localsearch;

import java.util.Arrays;
import org.copse.run.Meter;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The cycle that a search holds, as a sequence that can be rearranged and rolled back.
 *
 * <p>A short cycle is an array that each move rewrites. A long one is a {@link Layout} over an
 * array, which is rewritten only when the moves have cut it into about √k runs. So a move takes
 * O(√k log k) amortized time, and to roll back is to return to an earlier layout.
 */
final class Circuit {
  static final int OUTSIDE = -1;

  /** Up to this size, rewriting the array costs less than the slower look-ups of a layout. */
  private static final int SHORT = 4096;

  private static final int CHANGE_COST = 300;
  private static final int VERTEX_COST = 3;
  private static final int RUN_COST = 60;

  /** Each vertex's index in the layout's base, or {@link #OUTSIDE}. */
  private final int[] index;

  private Layout layout = Layout.of(Runs.EMPTY);

  /** Whether the layout is just its base. */
  private boolean plain = true;

  /** Prepares for cycles among the vertices below this number. */
  Circuit(int vertices) {
    index = new int[vertices];
    Arrays.fill(index, OUTSIDE);
  }

  int size() {
    return layout.size();
  }

  int at(int place) {
    return plain ? layout.base[place] : layout.at(place);
  }

  /** Returns the place of a vertex, or {@link #OUTSIDE}. */
  int position(int v) {
    return plain ? index[v] : layout.placeOf(number(v));
  }

  /** Returns the present sequence, which later moves leave as it is. */
  Layout layout() {
    return layout;
  }

  /** Becomes a sequence, such as an earlier one. */
  void load(Layout next, Meter meter) {
    if (next.base != layout.base) {
      meter.charge((long) VERTEX_COST * next.base.length);
      for (int v : layout.base) {
        index[v] = OUTSIDE;
      }
      for (int i = 0; i < next.base.length; i++) {
        index[next.base[i]] = i;
      }
    }
    layout = next;
    plain = next.runCount() == 1 && next.size() == next.base.length && next.placeOf(0) == 0;
  }

  /**
   * Rewrites the array if that is nearly due, so that a roll-back to here is likely to be cheap.
   */
  void tidy(Meter meter) {
    if (!plain && 2 * layout.runCount() > mostRuns()) {
      load(Layout.of(layout.toArray()), meter);
    }
  }

  /** Becomes these {@link Runs} of places. The number size + v stands for an outside vertex v. */
  void rearrange(int[] places, Meter meter) {
    IntArrayList collected = new IntArrayList(places.length + 2 * layout.runCount());
    for (int at = 0; at < places.length; at += 2) {
      if (places[at] < size()) {
        layout.collect(places[at], places[at + 1], collected);
      } else {
        collected.add(number(places[at] - size()));
        collected.add(collected.getLast());
      }
    }
    int[] runs = collected.toArray();
    meter.charge(CHANGE_COST + (long) RUN_COST * runs.length / 2);
    load(runs.length / 2 > mostRuns() ? Layout.of(layout.spell(runs)) : layout.with(runs), meter);
  }

  private int mostRuns() {
    return size() <= SHORT ? 0 : (int) Math.sqrt(size());
  }

  private int number(int v) {
    return index[v] == OUTSIDE ? layout.base.length + v : index[v];
  }
}
