package org.copse.problem.longpath;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Records writes to arrays, so that a backtracking search can undo them. */
final class Trail {
  private final int[][] arrays;

  /** For each write: which array, the index, and the old value. */
  private final IntArrayList writes = new IntArrayList();

  Trail(int[]... arrays) {
    this.arrays = arrays;
  }

  /** Writes to one of the trail's arrays. */
  void set(int[] array, int index, int value) {
    int which = 0;
    while (arrays[which] != array) {
      which++;
    }
    writes.add(which);
    writes.add(index);
    writes.add(array[index]);
    array[index] = value;
  }

  /** Returns a name for the present state. */
  int mark() {
    return writes.size();
  }

  void undoTo(int mark) {
    while (writes.size() > mark) {
      int value = pop();
      int index = pop();
      arrays[pop()][index] = value;
    }
  }

  private int pop() {
    return writes.removeAtIndex(writes.size() - 1);
  }
}
