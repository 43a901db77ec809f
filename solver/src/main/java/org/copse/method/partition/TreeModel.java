package org.copse.method.partition;

import java.util.BitSet;
import org.copse.graph.Graph;
import org.copse.question.Question;

/**
 * The trees that the narrow sieve looks for: k vertices of an undirected graph, with so many
 * leaves.
 *
 * @param roots the vertices that the root may be; empty for all
 */
public record TreeModel(Graph graph, int k, int leaves, BitSet roots) {
  TreeModel on(Graph subgraph) {
    return new TreeModel(subgraph, k, leaves, roots);
  }

  TreeModel rootedAt(int root) {
    return new TreeModel(graph, k, leaves, Question.only(root));
  }

  boolean mayBeRoot(int v) {
    return roots.isEmpty() || roots.get(v);
  }

  /** Whether the trees are just the paths, whose ends need no labels of their own. */
  boolean isPath() {
    return leaves == 2 && roots.isEmpty();
  }

  LabelDemand demand() {
    return new LabelDemand(k, isPath() ? 0 : leaves);
  }
}
