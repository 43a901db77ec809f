package org.copse.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects edges and arcs. Loops are dropped, and of parallel arcs the lightest stays. */
public final class GraphBuilder {
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 16;

  private int[] tails = new int[16];
  private int[] heads = new int[16];
  private long @Nullable [] weights;
  private final BitSet oneWay = new BitSet();
  private int count;

  /** Adds an arc if {@code oneWay}, and otherwise an edge. */
  public GraphBuilder add(int tail, int head, long weight, boolean oneWay) {
    if (tail == head) {
      return this;
    }
    if (count == tails.length) {
      int capacity = (int) Math.min(MOST_ENTRIES, count + count / 2L);
      tails = Arrays.copyOf(tails, capacity);
      heads = Arrays.copyOf(heads, capacity);
      weights = weights == null ? null : Arrays.copyOf(weights, capacity);
    }
    if (weights == null && weight != 1) {
      weights = new long[tails.length];
      Arrays.fill(weights, 1);
    }
    if (weights != null) {
      weights[count] = weight;
    }
    if (oneWay) {
      this.oneWay.set(count);
    }
    tails[count] = tail;
    heads[count++] = head;
    return this;
  }

  /** Replaces the weights of all that was added, loops aside, in the order of adding. */
  public void replaceWeights(long[] replacement) {
    weights = replacement;
  }

  /** Builds the graph. If it is not directed, the arcs that were added must be symmetric. */
  public Graph build(int n, boolean directed) {
    return build(n, directed, Math::min);
  }

  /** The same, where {@code lighter} picks the weight that stays of two parallel arcs. */
  public Graph build(int n, boolean directed, LongBinaryOperator lighter) {
    int[] first = new int[n + 1];
    for (int i = 0; i < count; i++) {
      first[tails[i]]++;
      first[heads[i]] += oneWay.get(i) ? 0 : 1;
    }
    for (int v = 0; v < n; v++) {
      first[v + 1] += first[v];
    }
    long[] given = weights;
    int[] head = new int[first[n]];
    long[] weight = new long[given == null ? 0 : head.length];
    for (int i = count - 1; i >= 0; i--) {
      int out = --first[tails[i]];
      head[out] = heads[i];
      int back = out;
      if (!oneWay.get(i)) {
        back = --first[heads[i]];
        head[back] = tails[i];
      }
      if (given != null) {
        weight[out] = given[i];
        weight[back] = given[i];
      }
    }
    return merge(directed, first, head, weight, lighter);
  }

  /** Sorts each vertex's arcs by head, and closes up over the parallel ones. */
  private Graph merge(
      boolean directed, int[] first, int[] head, long[] weight, LongBinaryOperator lighter) {
    long[] given = weights;
    long[] headAndRank = new long[0];
    long[] unsorted = new long[0];
    int arcs = 0;
    for (int v = 0; v + 1 < first.length; v++) {
      int start = first[v];
      int degree = first[v + 1] - start;
      first[v] = arcs;
      if (degree > unsorted.length) {
        headAndRank = new long[degree];
        unsorted = new long[degree];
      }
      for (int i = 0; i < degree; i++) {
        headAndRank[i] = (long) head[start + i] << 32 | i;
        unsorted[i] = given == null ? 1 : weight[start + i];
      }
      Arrays.sort(headAndRank, 0, degree);
      for (int i = 0; i < degree; i++) {
        int u = (int) (headAndRank[i] >>> 32);
        boolean fresh = i == 0 || head[arcs - 1] != u;
        if (fresh) {
          head[arcs++] = u;
        }
        if (given != null) {
          long w = unsorted[(int) headAndRank[i]];
          weight[arcs - 1] = fresh ? w : lighter.applyAsLong(weight[arcs - 1], w);
        }
      }
    }
    first[first.length - 1] = arcs;
    if (arcs < 0.8 * head.length) {
      head = Arrays.copyOf(head, arcs);
      weight = given == null ? weight : Arrays.copyOf(weight, arcs);
    }
    return new Graph(directed, first, head, given == null ? null : weight);
  }
}
