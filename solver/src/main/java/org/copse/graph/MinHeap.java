package org.copse.graph;

import java.util.Arrays;

/** A binary heap of int values under long keys. A value may be in it more than once. */
public final class MinHeap {
  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the key of the value that {@link #remove} would return. */
  public long leastKey() {
    assert size > 0;
    return keys[0];
  }

  public void add(long key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      keys[at] = keys[(at - 1) / 2];
      values[at] = values[(at - 1) / 2];
    }
    keys[at] = key;
    values[at] = value;
  }

  /** Removes the value of least key, and returns it. */
  public int remove() {
    int least = values[0];
    long key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      keys[at] = keys[child];
      values[at] = values[child];
      at = child;
    }
    keys[at] = key;
    values[at] = values[size];
    return least;
  }
}
