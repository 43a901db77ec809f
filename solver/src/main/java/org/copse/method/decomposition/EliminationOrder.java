package org.copse.method.decomposition;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.MinHeap;
import org.copse.run.Run;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** Finds an order in which to eliminate the vertices so that few are ever neighbours at once. */
public final class EliminationOrder {
  private EliminationOrder() {}

  /**
   * An order, and the estimated cost of its joins.
   *
   * @param vertices all but the last two of the graph, which stay
   */
  public record Order(int[] vertices, double cost) {}

  /**
   * Returns a greedy order by fill-in with random ties, unless some vertex gets too many
   * neighbours.
   */
  public static Optional<Order> greedy(
      Graph graph, int mostNeighbours, SplittableRandom random, Run run) {
    int count = graph.n() - 2;
    IntHashSet[] around = new IntHashSet[graph.n()];
    Arrays.setAll(
        around,
        v ->
            IntHashSet.newSetWith(
                IntStream.range(graph.firstArc(v), graph.endArc(v)).map(graph::head).toArray()));
    long[] key = new long[count];
    MinHeap heap = new MinHeap();
    IntConsumer rate =
        v -> {
          if (v < count) {
            key[v] =
                around[v].size() > mostNeighbours
                    ? Long.MAX_VALUE
                    : 64L * (fill(around, v) + around[v].size()) + random.nextInt(96);
            heap.add(key[v], v);
          }
        };
    IntStream.range(0, count).forEach(rate);
    int[] order = new int[count];
    double cost = 0;
    for (int done = 0; done < count; ) {
      long least = heap.leastKey();
      int v = heap.remove();
      if (least != key[v]) {
        continue;
      }
      if (least == Long.MAX_VALUE) {
        return Optional.empty();
      }
      run.poll();
      key[v] = -1;
      order[done++] = v;
      int[] neighbours = around[v].toSortedArray();
      cost += 2000 + 3 * Math.pow(7, neighbours.length);
      for (int u : neighbours) {
        around[u].addAll(neighbours);
        around[u].removeAll(u, v);
      }
      Arrays.stream(neighbours).forEach(rate);
    }
    return Optional.of(new Order(order, cost));
  }

  private static int fill(IntHashSet[] around, int v) {
    int[] neighbours = around[v].toArray();
    int missing = 0;
    for (int i = 0; i < neighbours.length; i++) {
      for (int j = 0; j < i; j++) {
        missing += around[neighbours[i]].contains(neighbours[j]) ? 0 : 1;
      }
    }
    return missing;
  }
}
