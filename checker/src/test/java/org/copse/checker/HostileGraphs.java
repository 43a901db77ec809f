package org.copse.checker;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The edge lines of graphs on n vertices that make some proof rule slow. */
final class HostileGraphs {
  /** The weight of each edge of the path 1, 2, 3... in a {@link #mesh}. */
  static final int HEAVY = 1000;

  private HostileGraphs() {}

  /** A heavy path with light random chords, which no cache follows. The word is e or a. */
  static String mesh(int n, String word) {
    Random random = new Random(n);
    return lines(1, n - 1, v -> word + " " + v + " " + (v + 1) + " " + HEAVY)
        + lines(
            1,
            n,
            v -> {
              int far = (v + 1 + random.nextInt(n - 3)) % n + 1;
              return word + " " + v + " " + far + " " + (1 + random.nextInt(9));
            });
  }

  /** The first few vertices are joined to all others. Paths are short, and there are many. */
  static String hubs(int n, int hubs) {
    return lines(0, hubs * (n - hubs) - 1, i -> (i % hubs + 1) + " " + (hubs + 1 + i / hubs));
  }

  /** A star around the last vertex. */
  static String star(int n) {
    return lines(1, n - 1, v -> v + " " + n);
  }

  /** Two hubs, with weights that give the arcs of all other vertices the same hash as a list. */
  static String collidingTwins(int n) {
    return lines(3, n, v -> "1 " + v + " " + v + "\n2 " + v + " " + (31 * 31 * (n - v) + 1));
  }

  /** Triangles that share their first vertex, which is thus in every block. */
  static String windmill(int n) {
    return hubs(n, 1) + lines(1, (n - 1) / 2, i -> 2 * i + " " + (2 * i + 1));
  }

  static String matching(int n) {
    return lines(1, n / 2, i -> (2 * i - 1) + " " + 2 * i);
  }

  /** Joins each vertex to those that come so many places later. */
  static String band(int n, int... gaps) {
    return IntStream.of(gaps)
        .mapToObj(gap -> lines(1, n - gap, v -> v + " " + (v + gap)))
        .collect(Collectors.joining());
  }

  static String lines(int first, int last, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    for (int i = first; i <= last; i++) {
      text.append(line.apply(i)).append('\n');
    }
    return text.toString();
  }
}
