package org.copse.question;

import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;

/**
 * A pattern: a tree on the nodes 0..k-1.
 *
 * @param tails with the heads, its k - 1 edges; their direction counts only in a directed graph
 */
public record Shape(int[] tails, int[] heads) {
  /**
   * A pattern hung from one node.
   *
   * @param order the nodes breadth first, the root first
   * @param outward whether the edge to a node points away from its parent
   */
  public record Rooted(int[] order, int[] parent, boolean[] outward, int[][] children) {
    public int root() {
      return order[0];
    }

    /** Returns the graph in which an arc leads from the parent's image to this node's. */
    public Graph towards(int node, Graph graph) {
      return outward[node] ? graph : graph.reversed();
    }
  }

  public int k() {
    return tails.length + 1;
  }

  /** Returns the pattern as a graph of its own. */
  public Graph graph(boolean directed) {
    GraphBuilder builder = new GraphBuilder();
    for (int i = 0; i < tails.length; i++) {
      builder.add(tails[i], heads[i], 1, directed);
    }
    return builder.build(k(), directed);
  }

  public Rooted rooted(int root) {
    Graph arcs = graph(true);
    Graph edges = arcs.underlying();
    Rooted rooted = new Rooted(new int[k()], new int[k()], new boolean[k()], new int[k()][]);
    rooted.order[0] = root;
    rooted.parent[root] = -1;
    int count = 1;
    for (int i = 0; i < count; i++) {
      int node = rooted.order[i];
      rooted.children[node] =
          IntStream.range(edges.firstArc(node), edges.endArc(node))
              .map(edges::head)
              .filter(next -> next != rooted.parent[node])
              .toArray();
      for (int child : rooted.children[node]) {
        rooted.parent[child] = node;
        rooted.outward[child] = arcs.arc(node, child) >= 0;
        rooted.order[count++] = child;
      }
    }
    return rooted;
  }
}
