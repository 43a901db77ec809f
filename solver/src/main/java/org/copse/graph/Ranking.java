package org.copse.graph;

import java.util.Arrays;

/**
 * Orders indices by a primitive key, without boxing. It sorts a copy of the keys, and finds each
 * index's place in that by bisection, in O(n log n) time.
 */
public final class Ranking {
  private Ranking() {}

  /** Returns up to {@code count} of the first {@code size} indices: lowest key first, stably. */
  public static int[] lowest(long[] keys, int size, int count) {
    long[] sorted = Arrays.copyOf(keys, size);
    Arrays.sort(sorted);
    int[] order = new int[Math.min(size, count)];
    int[] taken = new int[order.length];
    for (int i = 0; i < size && order.length > 0; i++) {
      if (keys[i] <= sorted[order.length - 1]) {
        int first = firstOf(sorted, order.length, keys[i]);
        if (first + taken[first] < order.length) {
          order[first + taken[first]++] = i;
        }
      }
    }
    return order;
  }

  private static int firstOf(long[] sorted, int size, long key) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
