package org.copse.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A partition of vertices into connected or strong components.
 *
 * @param label each vertex's component, or -1 if the vertex was left out
 */
public record Components(int[] label, int[] sizes) {
  /** Returns the connected components, directions aside, in order of their first vertex. */
  public static Components of(Graph graph) {
    return without(graph, new int[0]);
  }

  /** Returns the connected components of the graph without these vertices. */
  public static Components without(Graph graph, int[] removed) {
    return flood(graph.underlying(), i -> i, removed);
  }

  /** Returns the strong components in topological order, by Kosaraju and Sharir's two passes. */
  public static Components strong(Graph graph) {
    int[] postorder = Traversals.depthFirst(graph, 0).postorder();
    return flood(graph.reversed(), i -> postorder[postorder.length - 1 - i], new int[0]);
  }

  private static Components flood(Graph graph, IntUnaryOperator order, int[] removed) {
    int unseen = -2;
    int[] label = new int[graph.n()];
    Arrays.fill(label, unseen);
    for (int v : removed) {
      label[v] = -1;
    }
    int[] queue = new int[graph.n()];
    IntStream.Builder sizes = IntStream.builder();
    int count = 0;
    int left = label.length; // Once none is left, the remaining arcs can find nothing.
    for (int i = 0; i < label.length; i++) {
      queue[0] = order.applyAsInt(i);
      if (label[queue[0]] != unseen) {
        continue;
      }
      label[queue[0]] = count;
      int size = 1;
      for (int at = 0; at < size && size < left; at++) {
        for (int arc = graph.firstArc(queue[at]); arc < graph.endArc(queue[at]); arc++) {
          if (label[graph.head(arc)] == unseen) {
            label[graph.head(arc)] = count;
            queue[size++] = graph.head(arc);
          }
        }
      }
      sizes.add(size);
      left -= size;
      count++;
    }
    return new Components(label, sizes.build().toArray());
  }

  public int count() {
    return sizes.length;
  }

  /** Returns the size of the component that holds v. */
  public int sizeAround(int v) {
    return sizes[label[v]];
  }

  /** Returns the sorted vertices of each component. */
  public int[][] members() {
    int[][] members = new int[count()][];
    Arrays.setAll(members, component -> new int[sizes[component]]);
    int[] filled = new int[count()];
    for (int v = 0; v < label.length; v++) {
      if (label[v] >= 0) {
        members[label[v]][filled[label[v]]++] = v;
      }
    }
    return members;
  }
}
