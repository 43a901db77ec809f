package org.copse.method.simplex;

import java.util.Arrays;

/** Items in doubly linked lists by a positive count, to be visited from the lowest count up. */
final class CountBuckets {
  private static final int NONE = -1;

  private final int[] head;
  private final int[] next;
  private final int[] previous;

  /** Each item's count, or 0 if it is in no list. */
  private final int[] count;

  private int size;

  CountBuckets(int items, int largestCount) {
    head = new int[largestCount + 1];
    next = new int[items];
    previous = new int[items];
    count = new int[items];
    Arrays.fill(head, NONE);
  }

  /** Adds an item, unless its count is 0. */
  void add(int item, int itsCount) {
    if (itsCount > 0) {
      count[item] = itsCount;
      next[item] = head[itsCount];
      previous[item] = NONE;
      if (next[item] != NONE) {
        previous[next[item]] = item;
      }
      head[itsCount] = item;
      size++;
    }
  }

  void remove(int item) {
    if (count[item] > 0) {
      if (previous[item] == NONE) {
        head[count[item]] = next[item];
      } else {
        next[previous[item]] = next[item];
      }
      if (next[item] != NONE) {
        previous[next[item]] = previous[item];
      }
      count[item] = 0;
      size--;
    }
  }

  /** Returns an item of the lowest count, or -1. */
  int first() {
    return size == 0 ? NONE : firstFrom(1);
  }

  /** Returns the item that is visited next, or -1. */
  int after(int item) {
    return next[item] != NONE ? next[item] : firstFrom(count[item] + 1);
  }

  private int firstFrom(int least) {
    for (int at = least; at < head.length; at++) {
      if (head[at] != NONE) {
        return head[at];
      }
    }
    return NONE;
  }
}
