package org.copse.graph;

import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Hands a graph to JGraphT, for the classical algorithms that it supplies. */
public final class JGraphTAdapter {
  private JGraphTAdapter() {}

  /** Returns a copy with the same vertex numbers, and without directions or weights. */
  public static SimpleGraph<Integer, DefaultEdge> undirected(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.n()).forEach(copy::addVertex);
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      copy.addEdge(tails[arc], graph.head(arc));
    }
    return copy;
  }
}
