package org.copse.method.localsearch;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * Sequences of distinct numbers, written as runs: the pair (a, b) stands for all numbers from a to
 * b, upwards or downwards. A few moves turn a cycle's positions into a few runs, so what they make
 * of it can be read in a time that does not depend on its length. No method changes its argument.
 */
final class Runs {
  static final int[] EMPTY = {};
  static final int ABSENT = -1;

  private Runs() {}

  /** Returns the index of the pair that holds a number, or {@link #ABSENT}. */
  static int find(int[] runs, int number) {
    for (int at = 0; at < runs.length; at += 2) {
      if ((long) (number - runs[at]) * (number - runs[at + 1]) <= 0) {
        return at;
      }
    }
    return ABSENT;
  }

  static int last(int[] runs) {
    return runs[runs.length - 1];
  }

  /** Returns what follows a number of the pair at this index. The first follows the last. */
  static int after(int[] runs, int at, int number) {
    return number != runs[at + 1]
        ? number + Integer.signum(runs[at + 1] - number)
        : runs[at + 2 == runs.length ? 0 : at + 2];
  }

  /** Returns what precedes a number of the pair at this index. The last precedes the first. */
  static int before(int[] runs, int at, int number) {
    return number != runs[at]
        ? number + Integer.signum(runs[at] - number)
        : runs[at == 0 ? runs.length - 1 : at - 1];
  }

  /** Returns the sequence up to a number, with it. */
  static int[] upTo(int[] runs, int number) {
    int[] part = Arrays.copyOf(runs, find(runs, number) + 2);
    part[part.length - 1] = number;
    return part;
  }

  /** Returns the sequence from a number on. */
  static int[] from(int[] runs, int number) {
    int[] part = Arrays.copyOfRange(runs, find(runs, number), runs.length);
    part[0] = number;
    return part;
  }

  /** Returns the sequence read as a cycle, from a number on. */
  static int[] around(int[] runs, int number) {
    return number == runs[0]
        ? runs
        : join(from(runs, number), upTo(runs, before(runs, find(runs, number), number)));
  }

  static int[] reversed(int[] runs) {
    int[] turned = runs.clone();
    Ints.reverse(turned);
    return turned;
  }

  static int[] join(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
