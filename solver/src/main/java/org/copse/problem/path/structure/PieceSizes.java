package org.copse.problem.path.structure;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.copse.graph.Components;
import org.copse.graph.Graph;

/** The sizes of the pieces that a set leaves of a graph, while its vertices are put back. */
final class PieceSizes {
  private final Graph graph;

  /** The piece in which each vertex started, or a negative number while it is removed. */
  private final int[] label;

  private final int[] size;
  private final int[] mergedInto;
  private final NavigableMap<Integer, Integer> countBySize = new TreeMap<>();
  private int labels;

  PieceSizes(Graph graph, int[] removed) {
    this.graph = graph;
    Components pieces = Components.without(graph, removed);
    label = pieces.label();
    labels = pieces.count();
    size = Arrays.copyOf(pieces.sizes(), labels + removed.length);
    mergedInto = IntStream.range(0, size.length).toArray();
    Arrays.stream(pieces.sizes()).forEach(s -> countBySize.merge(s, 1, Integer::sum));
  }

  NavigableMap<Integer, Integer> countBySize() {
    return countBySize;
  }

  /** Returns the size of the largest piece, or 1 if there is none. */
  int largest() {
    return countBySize.isEmpty() ? 1 : countBySize.lastKey();
  }

  /** Joins a removed vertex and the pieces around it into one, and returns its size. */
  int putBack(int v) {
    assert label[v] < 0;
    int piece = labels++;
    label[v] = piece;
    size[piece] = 1;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int other = label[graph.head(arc)] < 0 ? piece : current(label[graph.head(arc)]);
      if (other != piece) {
        countBySize.computeIfPresent(size[other], (s, count) -> count == 1 ? null : count - 1);
        size[piece] += size[other];
        mergedInto[other] = piece;
      }
    }
    countBySize.merge(size[piece], 1, Integer::sum);
    return size[piece];
  }

  private int current(int first) {
    int piece = first;
    while (mergedInto[piece] != piece) {
      mergedInto[piece] = mergedInto[mergedInto[piece]];
      piece = mergedInto[piece];
    }
    return piece;
  }
}
