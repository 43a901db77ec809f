package org.copse.problem.spanning;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.question.Shape;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Lists the minimal k-trees of Cohen et al.: the trees with k internal vertices that can spare no
 * leaf. Each is a rooted tree on k nodes with leaves added, and there are about 2.96^k of those.
 */
final class MinimalTrees {
  private MinimalTrees() {}

  /** Returns them lazily, for k of at least 1. */
  static Stream<Shape> of(int k, boolean directed) {
    int[] path = IntStream.range(0, k).toArray();
    return Stream.iterate(path, levels -> levels.length > 0, MinimalTrees::nextLevels)
        .map(levels -> withLeaves(levels, directed));
  }

  /**
   * Beyer and Hedetniemi's successor among the rooted trees, as depths in preorder; empty at the
   * end.
   */
  private static int[] nextLevels(int[] levels) {
    int last = levels.length - 1;
    while (last > 0 && levels[last] == 1) {
      last--;
    }
    if (last <= 0) {
      return new int[0];
    }
    int parent = last;
    while (levels[parent] >= levels[last]) {
      parent--;
    }
    int[] next = levels.clone();
    for (int i = last; i < next.length; i++) {
      next[i] = next[i - (last - parent)];
    }
    return next;
  }

  /** Gives each node as many new leaves as it needs to be internal. */
  private static Shape withLeaves(int[] levels, boolean directed) {
    IntArrayList tails = new IntArrayList();
    int[] lastAtLevel = new int[levels.length];
    int[] missing = new int[levels.length];
    Arrays.fill(missing, 1);
    missing[0] = directed ? 1 : 2;
    for (int node = 1; node < levels.length; node++) {
      tails.add(lastAtLevel[levels[node] - 1]);
      missing[tails.getLast()]--;
      lastAtLevel[levels[node]] = node;
    }
    for (int node = 0; node < levels.length; node++) {
      for (int i = 0; i < missing[node]; i++) {
        tails.add(node);
      }
    }
    return new Shape(tails.toArray(), IntStream.rangeClosed(1, tails.size()).toArray());
  }
}
