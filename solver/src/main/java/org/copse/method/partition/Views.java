package org.copse.method.partition;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.alg.color.SmallestDegreeLastColoring;
import org.jgrapht.alg.matching.DenseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The two classical algorithms that JGraphT supplies. */
public final class Views {
  /** DSATUR takes quadratic space. */
  private static final int MOST_FOR_DSATUR = 5000;

  private Views() {}

  private static SimpleGraph<Integer, DefaultEdge> of(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> view = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.n()).forEach(view::addVertex);
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      view.addEdge(tails[arc], graph.head(arc));
    }
    return view;
  }

  /** Returns a proper colouring, with two colours if that is possible. */
  static int[] colouring(Graph graph) {
    int[] level = Traversals.levels(graph);
    if (Traversals.bipartite(graph, level)) {
      return Arrays.stream(level).map(distance -> distance % 2).toArray();
    }
    Map<Integer, Integer> colours =
        (graph.n() <= MOST_FOR_DSATUR
                ? new SaturationDegreeColoring<>(of(graph))
                : new SmallestDegreeLastColoring<>(of(graph)))
            .getColoring()
            .getColors();
    return IntStream.range(0, graph.n()).map(v -> requireNonNull(colours.get(v))).toArray();
  }

  /** Returns the edges of a maximum matching. */
  public static List<int[]> matching(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> view = of(graph);
    return new DenseEdmondsMaximumCardinalityMatching<>(view)
        .getMatching().getEdges().stream()
            .map(edge -> new int[] {view.getEdgeSource(edge), view.getEdgeTarget(edge)})
            .toList();
  }
}
