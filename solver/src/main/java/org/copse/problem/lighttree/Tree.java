package org.copse.problem.lighttree;

import java.util.Arrays;
import org.copse.question.Witness;

/**
 * A tree in which every vertex comes after its parent.
 *
 * @param parent the index of each vertex's parent, and -1 at index 0
 * @param weights those of the edges to the parents
 */
public record Tree(int[] vertices, int[] parent, long[] weights) {
  public int size() {
    return vertices.length;
  }

  public long weight() {
    return Arrays.stream(weights).sum();
  }

  public Witness witness() {
    return new Witness(vertices, Arrays.stream(parent).map(i -> i < 0 ? i : vertices[i]).toArray());
  }

  /** Returns the subtree on these rising indices, which must be connected. */
  Tree on(int[] indices) {
    int[] parents = new int[indices.length];
    long[] kept = new long[indices.length];
    parents[0] = -1;
    for (int i = 1; i < indices.length; i++) {
      parents[i] = Arrays.binarySearch(indices, parent[indices[i]]);
      kept[i] = weights[indices[i]];
    }
    return new Tree(Arrays.stream(indices).map(i -> vertices[i]).toArray(), parents, kept);
  }
}
