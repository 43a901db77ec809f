package org.copse.checker.graph;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A simple directed graph on 0..n-1. An undirected edge is two arcs.
 *
 * <p>The arcs that leave v are {@code first[v]} to {@code first[v + 1] - 1}, in order of head.
 */
public record Graph(int n, int[] first, int[] head, long[] weight) {
  /** Hashing so many bytes at a time is much quicker than hashing each arc. */
  private static final int DIGEST_BUFFER = 1 << 12;

  /** Returns the graph of these arcs, without loops and with the lightest of parallel ones. */
  public static Graph of(int n, int[] tails, int[] heads, long[] weights) {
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
        int u = (int) (headAndIndex[at] >> 32);
        if (count > first[v] && head[count - 1] == u) {
          weight[count - 1] = Math.min(weight[count - 1], weights[i]);
        } else if (u != v) {
          head[count] = u;
          weight[count++] = weights[i];
        }
      }
      first[v + 1] = count;
    }
    return new Graph(n, first, Arrays.copyOf(head, count), Arrays.copyOf(weight, count));
  }

  /** Returns the arc from u to v, or a negative number if there is none. */
  public int arc(int u, int v) {
    return Arrays.binarySearch(head, first[u], first[u + 1], v);
  }

  public int degree(int v) {
    return first[v + 1] - first[v];
  }

  /** Returns the number of vertices and arcs. */
  public long size() {
    return (long) n + head.length;
  }

  /** Whether all arcs weigh the same. */
  public boolean isUniform() {
    for (long w : weight) {
      if (w != weight[0]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the SHA-256 of some numbers, followed by all arcs. */
  public byte[] digest(long... numbers) {
    MessageDigest sha = sha256();
    ByteBuffer words = ByteBuffer.allocate(DIGEST_BUFFER + Long.BYTES * numbers.length);
    Arrays.stream(numbers).forEach(words::putLong);
    int[] tails = tails();
    for (int arc = 0; arc < tails.length; arc++) {
      if (words.remaining() < 2 * Long.BYTES) {
        sha.update(words.flip());
        words.clear();
      }
      words.putLong((tails[arc] + 1L) << 32 | (head[arc] + 1)).putLong(weight[arc]);
    }
    sha.update(words.flip());
    return sha.digest();
  }

  public Graph withArcs(IntPredicate kept) {
    int[] tails = tails();
    Builder rest = new Builder();
    IntStream.range(0, head.length)
        .filter(kept)
        .forEach(a -> rest.add(tails[a], head[a], weight[a]));
    return rest.build(n);
  }

  /** Keeps all vertices, and the arcs of the components, directions aside, that pass a test. */
  public Graph withComponents(Predicate<int[]> kept) {
    BitSet vertices = new BitSet();
    components(new boolean[n]).stream()
        .filter(kept)
        .flatMapToInt(Arrays::stream)
        .forEach(vertices::set);
    return withArcs(arc -> vertices.get(head[arc]));
  }

  public int[] tails() {
    int[] tails = new int[head.length];
    for (int v = 0; v < n; v++) {
      Arrays.fill(tails, first[v], first[v + 1], v);
    }
    return tails;
  }

  /** Whether every arc has a twin of the same weight that goes back. */
  public boolean isSymmetric() {
    int[] tails = tails();
    for (int arc = 0; arc < head.length; arc++) {
      int back = arc(head[arc], tails[arc]);
      if (back < 0 || weight[back] != weight[arc]) {
        return false;
      }
    }
    return true;
  }

  public Graph reversed() {
    return isSymmetric() ? this : of(n, head, tails(), weight);
  }

  /** Returns the graph in which every arc can be taken both ways. */
  public Graph underlying() {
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

  public Graph withWeights(LongUnaryOperator change) {
    return new Graph(n, first, head, Arrays.stream(weight).map(change).toArray());
  }

  /**
   * Returns the disjoint union of the subgraphs on these sorted sets, numbered in order. A vertex
   * goes through its arcs or its set, whichever is smaller, since a hub may be in many small sets.
   */
  public Graph induced(List<int[]> parts) {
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
  public int[] distances(int source) {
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
  public int[] flood(int source, boolean[] marked, int[] queue) {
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
  public List<int[]> components(boolean[] removed) {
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

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Collects arcs, and numbers them from 0 as they come. */
  public static final class Builder {
    private int[] tails = new int[4];
    private int[] heads = new int[4];
    private long[] weights = new long[4];
    private int size;

    public void add(int tail, int head, long weight) {
      if (size == tails.length) {
        int room = (int) Math.min(2L * size, Integer.MAX_VALUE);
        tails = Arrays.copyOf(tails, room);
        heads = Arrays.copyOf(heads, room);
        weights = Arrays.copyOf(weights, room);
      }
      tails[size] = tail;
      heads[size] = head;
      weights[size++] = weight;
    }

    public int[] tails() {
      return Arrays.copyOf(tails, size);
    }

    public int[] heads() {
      return Arrays.copyOf(heads, size);
    }

    public Graph build(int n) {
      return of(n, tails(), heads(), weights);
    }
  }
}
