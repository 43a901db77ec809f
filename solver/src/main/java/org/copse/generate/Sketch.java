package org.copse.generate;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * A graph under construction. {@link Random} has a specified algorithm, so a seed means one graph
 * for good.
 */
public final class Sketch {
  public final Random random;
  public final List<int[]> edges = new ArrayList<>();
  public int n;

  /** What each vertex is called once the graph is built. */
  private int[] number = new int[0];

  /** Gives the weight of an edge between two vertices of the sketch. */
  public interface Weights {
    long of(int u, int v);
  }

  Sketch(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public void add(int u, int v) {
    edges.add(new int[] {u, v});
  }

  void maybe(double chance, int u, int v) {
    if (random.nextDouble() < chance) {
      add(u, v);
    }
  }

  /** Adds a clique on new vertices. */
  Sketch clique(int size) {
    for (int v = 1; v < size; v++) {
      for (int u = 0; u < v; u++) {
        add(n + u, n + v);
      }
    }
    n += size;
    return this;
  }

  /** Becomes a random tree with more random edges. */
  Sketch connected(int vertices, int m) {
    n = vertices;
    LongHashSet taken = new LongHashSet();
    for (int next = 1; taken.size() < m; next++) {
      int v = next < n ? next : random.nextInt(n);
      int u = random.nextInt(next < n ? next : n);
      if (u != v && taken.add((long) Math.min(u, v) * n + Math.max(u, v))) {
        add(u, v);
      }
    }
    return this;
  }

  /** Becomes a grid that has its first row and column, and each other edge with this chance. */
  Sketch grid(int width, int height, double chance) {
    n = width * height;
    for (int v = 0; v < n; v++) {
      if (v % width > 0) {
        maybe(v < width ? 1 : chance, v - 1, v);
      }
      if (v >= width) {
        maybe(v % width == 0 ? 1 : chance, v - width, v);
      }
    }
    return this;
  }

  Weights upTo(long heaviest) {
    return (u, v) -> 1 + Math.floorMod(random.nextLong(), heaviest);
  }

  public Graph build() {
    return build((u, v) -> 1, false);
  }

  /** Returns the graph with its vertices in random order. */
  public Graph build(Weights weights, boolean directed) {
    number = IntStream.range(0, n).toArray();
    Collections.shuffle(Ints.asList(number), random);
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(
        edge ->
            builder.add(number[edge[0]], number[edge[1]], weights.of(edge[0], edge[1]), directed));
    return builder.build(n, directed);
  }

  /** Returns the built graph's number for a vertex of the sketch. */
  int built(int v) {
    return number[v];
  }
}
