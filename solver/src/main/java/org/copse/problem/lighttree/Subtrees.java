package org.copse.problem.lighttree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copse.question.Question;
import org.copse.run.Run;

/**
 * The dynamic program for the lightest subtree of each size in a range.
 *
 * <p>A vertex's table holds the lightest subtree of each size that hangs from it. Sizes above the
 * range are left out, and so are sizes that would drop more vertices than the range can spare. For
 * one size k in a tree on n vertices, that takes O(n min(k, n - k)) time.
 */
public final class Subtrees {
  /** The most steps that a heuristic spends on one program. */
  private static final double AFFORDABLE = 3e8;

  /** The largest tree that a heuristic asks {@link #largest} about. */
  public static final int MOST_FOR_ALL_SIZES = 20_000;

  // The estimated work for each vertex, and for each cell of its table.
  private static final double VERTEX_WORK = 40;
  private static final double CELL_WORK = 0.2;

  private final Tree tree;
  private final int least;
  private final int most;
  private final int spare;
  private final long[][] table;
  private final int[] size;

  /** For each child, its part of each size of its parent's table; empty for the first child. */
  private final int[][] part;

  private final int[] partsStartAt;
  private final long[] best;
  private final int[] bestTop;

  private Subtrees(Tree tree, int least, int most, boolean rooted, Run run) {
    this.tree = tree;
    this.least = least;
    this.most = most;
    int n = tree.size();
    spare = n - least;
    table = new long[n][];
    size = new int[n];
    part = new int[n][];
    partsStartAt = new int[n];
    best = new long[most - least + 1];
    bestTop = new int[best.length];
    long[] alone = {0};
    Arrays.fill(table, alone);
    Arrays.fill(size, 1);
    Arrays.fill(best, Question.NONE);
    long cells = 0;
    for (int v = n - 1; v >= 0; v--) {
      for (int j = least; (v == 0 || !rooted) && j <= Math.min(most, size[v]); j++) {
        if (table[v][j - lowest(size[v])] < best[j - least]) {
          best[j - least] = table[v][j - lowest(size[v])];
          bestTop[j - least] = v;
        }
      }
      if (v > 0) {
        merge(v, run);
        table[v] = alone;
        cells += part[v].length;
        run.requireMemory("the subtree program", 4.0 * cells);
      }
    }
  }

  /** Returns the lightest subtree on k vertices, through the first vertex if it is rooted. */
  static Tree lightest(Tree tree, int k, boolean rooted, Run run) {
    return tree.size() == k ? tree : new Subtrees(tree, k, k, rooted, run).subtree(k);
  }

  /** Returns the subtree with most vertices among those within the budget. */
  public static Tree largest(Tree tree, long budget, boolean rooted, Run run) {
    if (tree.weight() <= budget) {
      return tree;
    }
    Subtrees all = new Subtrees(tree, 1, tree.size(), rooted, run);
    int k = tree.size();
    while (all.best[k - 1] > budget) {
      k--;
    }
    return all.subtree(k);
  }

  /** Returns the largest tree, up to n vertices, that a heuristic can afford to cut down to k. */
  public static int affordableSize(int n, int k) {
    double wide = AFFORDABLE / k;
    double narrow = (k + Math.sqrt((double) k * k + 4 * AFFORDABLE)) / 2;
    return (int) Math.min(n, Math.max(wide, narrow));
  }

  /** Returns the estimated work of cutting n vertices down to k. */
  static double cost(int n, int k) {
    return n * (VERTEX_WORK + CELL_WORK * Math.min(k, n - k));
  }

  /** Returns the first size in the table of a vertex with so many at or below it. */
  private int lowest(int vertices) {
    return Math.max(1, vertices - spare);
  }

  /** Folds a child's table into its parent's, by a min-plus convolution. */
  private void merge(int child, Run run) {
    int parent = tree.parent()[child];
    long[] own = table[parent];
    long[] below = table[child];
    int ownLow = lowest(size[parent]);
    int belowLow = lowest(size[child]);
    boolean first = size[parent] == 1;
    size[parent] += size[child];
    int low = lowest(size[parent]);
    long[] merged = new long[Math.min(most, size[parent]) - low + 1];
    int[] parts = new int[merged.length];
    Arrays.fill(merged, Question.NONE);
    int skipped = Math.max(0, low - ownLow);
    if (skipped < own.length) {
      System.arraycopy(own, skipped, merged, ownLow + skipped - low, own.length - skipped);
    }
    // The longer table goes to the inner loop. Most merges add a few vertices to very many.
    boolean childInside = below.length > own.length;
    long[] outer = childInside ? own : below;
    long[] inner = childInside ? below : own;
    for (int i = 0; i < outer.length; i++) {
      if ((i & 255) == 255 || (i == 0 && (child & 255) == 0)) {
        run.poll();
      }
      long cost = outer[i] + tree.weights()[child];
      int offset = belowLow + i + ownLow - low;
      int end = Math.min(inner.length, merged.length - offset);
      for (int j = Math.max(0, -offset); j < end; j++) {
        if (inner[j] + cost < merged[offset + j]) {
          merged[offset + j] = inner[j] + cost;
          parts[offset + j] = belowLow + (childInside ? j : i);
        }
      }
    }
    table[parent] = merged;
    part[child] = first ? new int[0] : parts;
    partsStartAt[child] = low;
  }

  private Tree subtree(int k) {
    int top = bestTop[k - least];
    int[] wanted = new int[tree.size()];
    wanted[top] = k;
    for (int v = top + 1; v < wanted.length; v++) {
      int parent = tree.parent()[v];
      if (wanted[parent] > 1) {
        wanted[v] =
            part[v].length == 0 ? wanted[parent] - 1 : part[v][wanted[parent] - partsStartAt[v]];
        wanted[parent] -= wanted[v];
      }
    }
    return tree.on(IntStream.range(top, wanted.length).filter(v -> wanted[v] > 0).toArray());
  }
}
