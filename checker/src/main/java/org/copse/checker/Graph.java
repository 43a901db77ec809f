package org.copse.checker;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A simple directed graph on 0..n-1. An undirected edge is two arcs.
 *
 * <p>The arcs that leave v are {@code first[v]} to {@code first[v + 1] - 1}, in order of head.
 */
record Graph(int n, int[] first, int[] head, long[] weight) implements PathWitness.Arcs {
  /** Returns the graph of these arcs, without loops and with the lightest of parallel ones. */
  static Graph of(int n, int[] tails, int[] heads, long[] weights) {
    int[] end = new int[n + 1];
    for (int tail : tails) {
      end[tail + 1]++;
    }
    for (int v = 0; v < n; v++) {
      end[v + 1] += end[v];
    }
    long[] headAndIndex = new long[tails.length];
    for (int i = 0; i < tails.length; i++) {
      headAndIndex[end[tails[i]]++] = (long) heads[i] << 32 | i;
    }
    int[] first = new int[n + 1];
    int[] head = new int[tails.length];
    long[] weight = new long[tails.length];
    int count = 0;
    for (int v = 0; v < n; v++) {
      int start = v == 0 ? 0 : end[v - 1];
      Arrays.sort(headAndIndex, start, end[v]);
      for (int at = start; at < end[v]; at++) {
        int i = (int) headAndIndex[at];
        if (count > first[v] && head[count - 1] == heads[i]) {
          weight[count - 1] = Math.min(weight[count - 1], weights[i]);
        } else if (heads[i] != v) {
          head[count] = heads[i];
          weight[count++] = weights[i];
        }
      }
      first[v + 1] = count;
    }
    return new Graph(n, first, Arrays.copyOf(head, count), Arrays.copyOf(weight, count));
  }

  @Override
  public OptionalLong weightOf(int u, int v) {
    int arc = arc(u, v);
    return arc < 0 ? OptionalLong.empty() : OptionalLong.of(weight[arc]);
  }

  /** Returns the arc from u to v, or a negative number if there is none. */
  int arc(int u, int v) {
    return Arrays.binarySearch(head, first[u], first[u + 1], v);
  }

  int degree(int v) {
    return first[v + 1] - first[v];
  }

  /** Returns the number of vertices and arcs. */
  long size() {
    return (long) n + head.length;
  }

  boolean isUniform() {
    return Arrays.stream(weight).allMatch(w -> w == weight[0]);
  }

  /** Returns the SHA-256 of some numbers, followed by all arcs. */
  byte[] digest(long... numbers) {
    MessageDigest sha = Claim.sha256();
    ByteBuffer words = ByteBuffer.allocate(16);
    for (long number : numbers) {
      sha.update(words.clear().putLong(number).flip());
    }
    int[] tails = tails();
    for (int arc = 0; arc < tails.length; arc++) {
      words.clear().putInt(tails[arc] + 1).putInt(head[arc] + 1);
      sha.update(words.putLong(weight[arc]).flip());
    }
    return sha.digest();
  }

  Graph withArcs(IntPredicate kept) {
    int[] tails = tails();
    Builder rest = new Builder();
    IntStream.range(0, head.length)
        .filter(kept)
        .forEach(a -> rest.add(tails[a], head[a], weight[a]));
    return rest.build(n);
  }

  /** Keeps all vertices, and the arcs of the components, directions aside, that pass a test. */
  Graph withComponents(Predicate<int[]> kept) {
    BitSet vertices = new BitSet();
    components(new boolean[n]).stream()
        .filter(kept)
        .flatMapToInt(Arrays::stream)
        .forEach(vertices::set);
    return withArcs(arc -> vertices.get(head[arc]));
  }

  int[] tails() {
    int[] tails = new int[head.length];
    for (int v = 0; v < n; v++) {
      Arrays.fill(tails, first[v], first[v + 1], v);
    }
    return tails;
  }

  /** Whether every arc has a twin of the same weight that goes back. */
  boolean isSymmetric() {
    int[] tails = tails();
    for (int arc = 0; arc < head.length; arc++) {
      int back = arc(head[arc], tails[arc]);
      if (back < 0 || weight[back] != weight[arc]) {
        return false;
      }
    }
    return true;
  }

  Graph reversed() {
    return isSymmetric() ? this : of(n, head, tails(), weight);
  }

  /** Returns the graph in which every arc can be taken both ways. */
  Graph underlying() {
    if (isSymmetric()) {
      return this;
    }
    int[] tails = tails();
    Builder both = new Builder();
    for (int arc = 0; arc < head.length; arc++) {
      both.add(tails[arc], head[arc], weight[arc]);
      both.add(head[arc], tails[arc], weight[arc]);
    }
    return both.build(n);
  }

  Graph withWeights(LongUnaryOperator change) {
    return new Graph(n, first, head, Arrays.stream(weight).map(change).toArray());
  }

  /**
   * Returns the disjoint union of the subgraphs on these sorted sets, numbered in order. A vertex
   * goes through its arcs or its set, whichever is smaller, since a hub may be in many small sets.
   */
  Graph induced(List<int[]> parts) {
    Builder union = new Builder();
    int offset = 0;
    for (int[] part : parts) {
      for (int i = 0; i < part.length; i++) {
        int v = part[i];
        boolean byArcs = degree(v) <= part.length;
        for (int at = 0; at < Math.min(degree(v), part.length); at++) {
          int arc = byArcs ? first[v] + at : arc(v, part[at]);
          int j = byArcs ? Arrays.binarySearch(part, head[arc]) : at;
          if (arc >= 0 && j >= 0) {
            union.add(offset + i, offset + j, weight[arc]);
          }
        }
      }
      offset += part.length;
    }
    return union.build(offset);
  }

  /** Returns the fewest arcs from the source to each vertex; n where there is no way. */
  int[] distances(int source) {
    int[] distance = new int[n];
    Arrays.fill(distance, n);
    distance[source] = 0;
    for (int v : flood(source, new boolean[n], new int[n])) {
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        distance[head[arc]] = Math.min(distance[head[arc]], distance[v] + 1);
      }
    }
    return distance;
  }

  /** Marks what the source reaches through unmarked vertices, and returns it breadth first. */
  int[] flood(int source, boolean[] marked, int[] queue) {
    int size = 0;
    queue[size++] = source;
    marked[source] = true;
    for (int i = 0; i < size; i++) {
      for (int arc = first[queue[i]]; arc < first[queue[i] + 1]; arc++) {
        if (!marked[head[arc]]) {
          marked[head[arc]] = true;
          queue[size++] = head[arc];
        }
      }
    }
    return Arrays.copyOf(queue, size);
  }

  /** Returns the connected components, directions aside, of the graph without some vertices. */
  List<int[]> components(boolean[] removed) {
    Graph both = underlying();
    boolean[] marked = removed.clone();
    int[] queue = new int[n];
    List<int[]> components = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      if (!marked[v]) {
        components.add(both.flood(v, marked, queue));
      }
    }
    return components;
  }

  /** Collects arcs. */
  static final class Builder {
    /** The work of building a graph, however small. */
    static final int PRICE = 12 * Meter.OBJECT;

    private final IntStream.Builder tails = IntStream.builder();
    private final IntStream.Builder heads = IntStream.builder();
    private final LongStream.Builder weights = LongStream.builder();

    void add(int tail, int head, long weight) {
      tails.add(tail);
      heads.add(head);
      weights.add(weight);
    }

    Graph build(int n) {
      return of(n, tails.build().toArray(), heads.build().toArray(), weights.build().toArray());
    }
  }
}
