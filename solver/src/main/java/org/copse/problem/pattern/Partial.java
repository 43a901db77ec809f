package org.copse.problem.pattern;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.copse.question.Witness;
import org.jspecify.annotations.Nullable;

/** A copy of part of a pattern: one node at a vertex, or two parts that share at most nodes. */
public record Partial(
    long weight, int node, int vertex, @Nullable Partial first, @Nullable Partial second) {
  public static Partial of(int node, int vertex) {
    return new Partial(0, node, vertex, null, null);
  }

  /** Returns this part and another, joined by an edge of this weight. */
  public Partial with(Partial other, long edge) {
    return new Partial(weight + other.weight + edge, node, vertex, this, other);
  }

  /** Returns the witness of a part that has all k nodes. */
  public Witness witness(int k) {
    int[] image = new int[k];
    Deque<Partial> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Partial part = open.pop();
      image[part.node] = part.vertex;
      if (part.first != null && part.second != null) {
        open.push(part.first);
        open.push(part.second);
      }
    }
    return Witness.path(image);
  }
}
