package org.copse.method.decomposition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.copse.graph.GraphBuilder;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * For each way in which disjoint paths along some edges can meet a boundary, those with most edges.
 *
 * <p>A state has five bits for each boundary vertex: unused, inner, or an end with its mate, and,
 * where direction counts, whether its path arrives there. The checker's tables are the same.
 *
 * @param boundary sorted
 */
public record Table(int[] boundary, LongObjectHashMap<Table.Edges> best) {
  public static final int WIDEST = 12;
  static final int UNUSED = 0;
  static final int INNER = 1;
  static final int END = 2;

  private static final int BITS = 5;

  /** A set of edges: none, one, or the union of two sets. */
  public record Edges(
      int count, int tail, int head, @Nullable Edges first, @Nullable Edges second) {
    public static final Edges NONE = new Edges(0, -1, -1, null, null);

    Edges with(Edges other) {
      return count == 0
          ? other
          : other.count == 0 ? this : new Edges(count + other.count, -1, -1, this, other);
    }

    public void addTo(GraphBuilder builder, boolean oriented) {
      Deque<Edges> open = new ArrayDeque<>(List.of(this));
      while (!open.isEmpty()) {
        Edges edges = open.pop();
        if (edges.first != null && edges.second != null) {
          open.push(edges.first);
          open.push(edges.second);
        } else {
          builder.add(edges.tail, edges.head, 1, oriented);
        }
      }
    }
  }

  public static Table empty(int... boundary) {
    return new Table(boundary, LongObjectHashMap.newWithKeysValues(0, Edges.NONE));
  }

  public static Table ofEdge(int tail, int head, boolean oriented) {
    Table table = empty(Math.min(tail, head), Math.max(tail, head));
    int[] state = new int[2];
    link(state, tail < head ? 0 : 1, tail < head ? 1 : 0, oriented);
    table.best.put(pack(state), new Edges(1, tail, head, null, null));
    return table;
  }

  static void link(int[] state, int start, int finish, boolean oriented) {
    state[start] = END + 2 * finish;
    state[finish] = END + 2 * start + (oriented ? 1 : 0);
  }

  static int mate(int code) {
    return (code - END) / 2;
  }

  static long pack(int[] state) {
    long key = 0;
    for (int i = 0; i < state.length; i++) {
      key |= (long) state[i] << BITS * i;
    }
    return key;
  }

  /** Returns a state in terms of another boundary, which has all its ends. */
  int[] unpack(long key, int[] other) {
    int[] state = new int[other.length];
    for (int i = 0; i < boundary.length; i++) {
      int code = (int) (key >> BITS * i) & (1 << BITS) - 1;
      int at = code == UNUSED ? -1 : Arrays.binarySearch(other, boundary[i]);
      if (at >= 0) {
        state[at] =
            code < END
                ? code
                : END + 2 * Arrays.binarySearch(other, boundary[mate(code)]) + code % 2;
      }
    }
    return state;
  }

  public void offer(long key, Edges some, Edges more) {
    Edges known = best.get(key);
    if (known == null || known.count < some.count + more.count) {
      best.put(key, some.with(more));
    }
  }

  /** Returns the table without its first boundary vertex, at which no path may end. */
  public Table withoutFirst() {
    Table rest = empty(Arrays.copyOfRange(boundary, 1, boundary.length));
    best.forEachKeyValue(
        (key, edges) -> {
          if (key % (1 << BITS) < END) {
            rest.offer(pack(unpack(key, rest.boundary)), edges, Edges.NONE);
          }
        });
    return rest;
  }
}
