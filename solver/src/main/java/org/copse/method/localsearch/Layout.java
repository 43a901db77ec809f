package org.copse.method.localsearch;

import java.util.Arrays;
import org.copse.graph.Ranking;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * An immutable sequence of vertices, as {@link Runs} of the indices of a base array. The number
 * {@code base.length + v} stands for a vertex v that the base lacks. With r runs, a look-up takes
 * O(log r) time and a rearrangement O(r log r), however long the sequence is.
 */
final class Layout {
  final int[] base;
  private final int[] runs;

  /** The place at which each run starts, and last the size. */
  private final int[] starts;

  /** The runs in the order of their lowest numbers, and those numbers. */
  private final int[] ranked;

  private final int[] lowest;

  private Layout(int[] base, int[] runs) {
    this.base = base;
    this.runs = runs;
    int count = runs.length / 2;
    starts = new int[count + 1];
    long[] keys = new long[count];
    for (int run = 0; run < count; run++) {
      starts[run + 1] = starts[run] + Math.abs(runs[2 * run + 1] - runs[2 * run]) + 1;
      keys[run] = Math.min(runs[2 * run], runs[2 * run + 1]);
    }
    ranked = Ranking.lowest(keys, count, count);
    lowest = new int[count];
    Arrays.setAll(lowest, i -> (int) keys[ranked[i]]);
  }

  /** Takes the array over. */
  static Layout of(int[] sequence) {
    return new Layout(
        sequence, sequence.length == 0 ? Runs.EMPTY : new int[] {0, sequence.length - 1});
  }

  int size() {
    return starts[starts.length - 1];
  }

  int runCount() {
    return ranked.length;
  }

  int at(int place) {
    return vertex(numberAt(runAt(place), place));
  }

  /** Returns the place of a number, or {@link Circuit#OUTSIDE}. */
  int placeOf(int number) {
    int rank = floor(lowest, number);
    if (rank < 0) {
      return Circuit.OUTSIDE;
    }
    int run = ranked[rank];
    return number - lowest[rank] < starts[run + 1] - starts[run]
        ? starts[run] + Math.abs(number - runs[2 * run])
        : Circuit.OUTSIDE;
  }

  /** Appends the runs of numbers that lie from one place to another, in either direction. */
  void collect(int first, int last, IntArrayList into) {
    int step = first <= last ? 1 : -1;
    int place = first;
    for (int run = runAt(first); place != last + step; run += step) {
      int end = step > 0 ? Math.min(last, starts[run + 1] - 1) : Math.max(last, starts[run]);
      into.add(numberAt(run, place));
      into.add(numberAt(run, end));
      place = end + step;
    }
  }

  /** Returns the sequence of other runs over the same base. */
  Layout with(int[] otherRuns) {
    return new Layout(base, otherRuns);
  }

  int[] toArray() {
    return spell(runs);
  }

  /** Returns the vertices of some runs over this base. */
  int[] spell(int[] someRuns) {
    int size = 0;
    for (int at = 0; at < someRuns.length; at += 2) {
      size += Math.abs(someRuns[at + 1] - someRuns[at]) + 1;
    }
    int[] vertices = new int[size];
    int filled = 0;
    for (int at = 0; at < someRuns.length; at += 2) {
      int step = someRuns[at] <= someRuns[at + 1] ? 1 : -1;
      for (int number = someRuns[at]; number != someRuns[at + 1] + step; number += step) {
        vertices[filled++] = vertex(number);
      }
    }
    return vertices;
  }

  private int vertex(int number) {
    return number < base.length ? base[number] : number - base.length;
  }

  private int runAt(int place) {
    return floor(starts, place);
  }

  private int numberAt(int run, int place) {
    int offset = place - starts[run];
    return runs[2 * run] + (runs[2 * run] <= runs[2 * run + 1] ? offset : -offset);
  }

  /** Returns the index of the last entry that is at most the key, or -1. */
  private static int floor(int[] sorted, int key) {
    int found = Arrays.binarySearch(sorted, key);
    return found >= 0 ? found : -found - 2;
  }
}
