package org.copse.method.decomposition;

import java.util.Arrays;

/**
 * How a set of disjoint paths meets a boundary: all that the rest of the graph needs to know of it.
 *
 * <p>A state has a code for each position of the boundary. The vertex there is unused, or inside a
 * path, or the end of one. An end's code also holds the position of its mate, which is the other
 * end of the same path, and, where direction counts, whether the path arrives there. A state is an
 * array while it is worked on, and packed into a long as a table's key.
 */
final class BoundaryState {
  static final int BITS = 5;
  static final int UNUSED = 0;
  static final int INNER = 1;

  /** An end's code is this, plus twice its mate, plus one if the path arrives. */
  private static final int FIRST_END = 2;

  private static final int MASK = (1 << BITS) - 1;

  private BoundaryState() {}

  static boolean isEnd(int code) {
    return code >= FIRST_END;
  }

  static int mate(int end) {
    return (end - FIRST_END) / 2;
  }

  static boolean arrives(int end) {
    return end % 2 == 1;
  }

  /** Makes two positions the ends of one path. */
  static void link(int[] state, int start, int finish, boolean oriented) {
    state[start] = end(finish, false);
    state[finish] = end(start, oriented);
  }

  static long pack(int[] state) {
    assert state.length <= TreeDecomposition.LARGEST_BAG;
    long key = 0;
    for (int i = 0; i < state.length; i++) {
      key |= (long) state[i] << (BITS * i);
    }
    return key;
  }

  static int codeAt(long key, int position) {
    return (int) (key >> (BITS * position)) & MASK;
  }

  /** Returns a state of one sorted boundary in terms of another, which has all its ends. */
  static int[] unpack(long key, int[] boundary, int[] other) {
    int[] state = new int[other.length];
    for (int i = 0; i < boundary.length; i++) {
      int code = codeAt(key, i);
      int position = code == UNUSED ? -1 : Arrays.binarySearch(other, boundary[i]);
      if (isEnd(code)) {
        state[position] = end(Arrays.binarySearch(other, boundary[mate(code)]), arrives(code));
      } else if (position >= 0) {
        state[position] = code;
      }
    }
    return state;
  }

  private static int end(int mate, boolean arrives) {
    return FIRST_END + 2 * mate + (arrives ? 1 : 0);
  }
}
