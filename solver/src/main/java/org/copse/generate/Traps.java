package org.copse.generate;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.graph.Graph;

/** Graphs that are built to defeat one method or another. */
final class Traps {
  private Traps() {}

  /**
   * Hubs over bipartite pieces with sides of a and a + 1 vertices, joined only to the smaller. A
   * piece's longest path ends on the larger side, which no hub can reach, so a separator's bound is
   * too high, while a search faces count^hubs paths.
   *
   * @param odd whether to join the hubs and the smaller sides among themselves, which lengthens no
   *     path
   */
  static Sketch veiled(Sketch graph, int hubs, int a, int count, boolean odd) {
    graph.n = odd ? graph.clique(hubs).n : hubs;
    for (int piece = 0; piece < count; piece++, graph.n += 2 * a + 1) {
      for (int u = graph.n; u < graph.n + a; u++) {
        for (int v = odd ? u + 1 : graph.n + a; v <= graph.n + 2 * a; v++) {
          graph.add(u, v);
        }
        for (int hub = 0; hub < hubs; hub++) {
          graph.maybe(piece <= hubs ? 1 : 0.6, hub, u);
        }
      }
    }
    return graph;
  }

  /** Returns the most vertices on a path in a {@link #veiled} graph. */
  static int veiledLongest(int hubs, int a) {
    return hubs + (hubs + 1) * (2 * a - 1) + 2;
  }

  /** Returns the graph with each edge as two arcs, of which a tenth are left out. */
  static Graph withOneWays(Sketch graph) {
    List<int[]> edges = List.copyOf(graph.edges);
    graph.edges.clear();
    for (int[] edge : edges) {
      graph.maybe(0.9, edge[0], edge[1]);
      graph.maybe(0.9, edge[1], edge[0]);
    }
    return graph.build((u, v) -> 1, true);
  }

  /**
   * Light cliques with heavy edges between them. Walks circle in a clique, so their bound is weak.
   */
  static Graph clusters(Sketch graph, int size, int count, int light, int heavy) {
    IntStream.range(0, count).forEach(i -> graph.clique(size));
    IntStream.range(0, graph.n).forEach(v -> graph.add(v, graph.random.nextInt(graph.n)));
    return graph.build(
        (u, v) -> graph.upTo(light).of(u, v) + (u / size == v / size ? 0 : heavy), false);
  }

  /**
   * Layers of equal width. Each vertex has so many random edges to the next layer, and one in its
   * own.
   */
  static Sketch layers(Sketch graph, int count, int width, int degree) {
    graph.n = count * width;
    for (int v = 0; v < graph.n; v++) {
      int first = v - v % width;
      graph.add(v, first + graph.random.nextInt(width));
      for (int i = 0; i < degree && first + width < graph.n; i++) {
        graph.add(v, i == 0 ? v + width : first + width + graph.random.nextInt(width));
      }
    }
    return graph;
  }

  /** A cycle through all vertices, hidden among so many random edges. */
  static Sketch plantedCycle(Sketch graph, int n, int more) {
    graph.n = n;
    IntStream.range(0, n).forEach(v -> graph.add(v, (v + 1) % n));
    IntStream.range(0, more)
        .forEach(i -> graph.add(graph.random.nextInt(n), graph.random.nextInt(n)));
    return graph;
  }

  /** A cycle with a random matching: nearly cubic, and of large treewidth. */
  static Sketch cubic(Sketch graph, int n) {
    int[] order = IntStream.range(0, n).toArray();
    Collections.shuffle(Ints.asList(order), graph.random);
    IntStream.range(0, n / 2).forEach(i -> graph.add(order[2 * i], order[2 * i + 1]));
    return plantedCycle(graph, n, 0);
  }
}
