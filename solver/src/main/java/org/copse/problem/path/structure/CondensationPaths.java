package org.copse.problem.path.structure;

import org.copse.graph.Graph;

/**
 * The longest chain of strong components, each worth its bound.
 *
 * <p>A path that leaves a strong component cannot return, so it follows such a chain. One pass in
 * topological order finds the longest, in linear time. On an acyclic graph this is the exact
 * dynamic program.
 */
final class CondensationPaths {
  private final int[] longestInto;
  private int last;

  /** Takes the components in topological order. */
  CondensationPaths(Graph graph, int[] label, PartBounds components) {
    longestInto = new int[components.count()];
    for (int component = 0; component < components.count(); component++) {
      longestInto[component] += components.longest(component);
      last = longestInto[component] > longestInto[last] ? component : last;
      for (int v : components.members(component)) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          int next = label[graph.head(arc)];
          assert next >= component : "the components are in topological order";
          if (next != component && longestInto[component] > longestInto[next]) {
            longestInto[next] = longestInto[component];
          }
        }
      }
    }
  }

  int longest() {
    return longestInto[last];
  }
}
