package org.copse.generate;

import java.util.Random;
import java.util.stream.IntStream;
import org.copse.problem.path.PathQuestion;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** The seeded families that {@code copse generate} prints. */
public final class Families {
  /** Finding a piece means enumerating paths until one fits, which soon takes too long. */
  public static final int LONGEST_PIECE = 12;

  private Families() {}

  /** Disjoint cliques on k - 1 vertices: no connected subgraph has k. */
  public static PathQuestion cliques(int k, int count, long seed) {
    Sketch family = new Sketch(seed);
    IntStream.range(0, count).forEach(i -> family.clique(k - 1));
    return new PathQuestion(family.build(), k);
  }

  /**
   * Hubs over many pieces whose longest path has {@code longest} vertices. A path meets at most
   * hubs + 1 pieces, and k is one more than that allows, unless a longer piece is planted.
   */
  public static PathQuestion hubs(int hubs, int longest, int count, boolean planted, long seed) {
    Sketch family = new Sketch(seed);
    family.n = hubs;
    for (int i = 0; i < count; i++) {
      int first = family.n;
      int[] ends = addPiece(family, planted && i == 0 ? longest + 1 : longest);
      for (int hub = 0; hub < hubs; hub++) {
        for (int v = first; v < family.n; v++) {
          boolean onChain = (hub == i - 1 && v == ends[0]) || (hub == i && v == ends[1]);
          if (family.random.nextDouble() < 0.4 || onChain) {
            family.add(hub, v);
          }
        }
      }
    }
    return new PathQuestion(family.build(), hubs + (hubs + 1) * longest + 1);
  }

  /** A connected random graph with weights in 1..heaviest. */
  public static PathQuestion random(int n, int m, int k, long heaviest, long seed) {
    Sketch family = new Sketch(seed).connected(n, m);
    return new PathQuestion(family.build(family.upTo(heaviest), false), k);
  }

  /** A random bipartite graph. It has no path on more than 2a + 1 vertices. */
  public static PathQuestion bipartite(int a, int b, int m, int k, long seed) {
    Sketch family = new Sketch(seed);
    family.n = a + b;
    LongHashSet taken = new LongHashSet();
    while (taken.size() < m) {
      int u = family.random.nextInt(a);
      int v = family.random.nextInt(b);
      if (taken.add((long) u * b + v)) {
        family.add(u, a + v);
      }
    }
    return new PathQuestion(family.build(), k);
  }

  /** Adds a connected graph that is larger than its longest path, and returns that path's ends. */
  private static int[] addPiece(Sketch family, int longest) {
    Random random = family.random;
    int n = family.n;
    while (true) {
      int size = longest + 1 + random.nextInt(3);
      int[] neighbours = new int[size];
      int extra = random.nextInt(3);
      for (int i = 1; i < size + extra; i++) {
        int v = i < size ? i : random.nextInt(size);
        int u = i < size ? random.nextInt(i) : (v + 1 + random.nextInt(size - 1)) % size;
        neighbours[u] |= 1 << v;
        neighbours[v] |= 1 << u;
      }
      int[] best = {0, 0, 0};
      for (int start = 0; start < size; start++) {
        extend(neighbours, start, start, 1 << start, best);
      }
      if (best[0] == longest) {
        for (int pair = 0; pair < size * size; pair++) {
          if (pair % size < pair / size && (neighbours[pair / size] >> pair % size & 1) != 0) {
            family.add(n + pair % size, n + pair / size);
          }
        }
        family.n += size;
        return new int[] {n + best[1], n + best[2]};
      }
    }
  }

  /** Keeps the vertices, first and last of the longest path in {@code best}. */
  private static void extend(int[] neighbours, int start, int last, int visited, int[] best) {
    if (Integer.bitCount(visited) > best[0]) {
      best[0] = Integer.bitCount(visited);
      best[1] = start;
      best[2] = last;
    }
    for (int open = neighbours[last] & ~visited; open != 0; open &= open - 1) {
      int v = Integer.numberOfTrailingZeros(open);
      extend(neighbours, start, v, visited | 1 << v, best);
    }
  }
}
