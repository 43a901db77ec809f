package org.copse.portfolio;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.copse.question.Question;
import org.copse.question.Rounding;
import org.copse.question.Witness;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Brings a tree that keeps to a rounded budget within the true one, by dropping heavy leaves. */
final class LeafPruning {
  private record Leaf(int vertex, BigDecimal weight) {}

  private LeafPruning() {}

  /** Returns the witness itself if it is affordable. The question's root always stays. */
  static Witness affordable(Witness tree, Question question, Rounding rounding) {
    List<int[]> edges = question.edges(tree);
    BigDecimal total = rounding.weights().sum(edges);
    if (rounding.affords(total)) {
      return tree;
    }
    IntIntHashMap degree = new IntIntHashMap();
    IntIntHashMap neighbourSum = new IntIntHashMap(); // For a leaf, that is its one neighbour.
    for (int[] edge : edges) {
      for (int end = 0; end < 2; end++) {
        degree.addToValue(edge[end], 1);
        neighbourSum.addToValue(edge[end], edge[1 - end]);
      }
    }
    PriorityQueue<Leaf> leaves = new PriorityQueue<>(Comparator.comparing(Leaf::weight).reversed());
    for (int[] changed = tree.vertices(); !rounding.affords(total); ) {
      for (int v : changed) {
        if (degree.get(v) == 1 && v != question.from()) {
          leaves.add(new Leaf(v, rounding.weights().weight(v, neighbourSum.get(v))));
        }
      }
      Leaf leaf = leaves.remove();
      int neighbour = neighbourSum.get(leaf.vertex);
      total = total.subtract(leaf.weight);
      degree.remove(leaf.vertex);
      degree.addToValue(neighbour, -1);
      neighbourSum.addToValue(neighbour, -leaf.vertex);
      changed = new int[] {neighbour};
    }
    int[] kept =
        IntStream.range(0, tree.size())
            .filter(i -> degree.containsKey(tree.vertices()[i]))
            .toArray();
    return new Witness(
        Arrays.stream(kept).map(i -> tree.vertices()[i]).toArray(),
        Arrays.stream(kept)
            .map(i -> degree.containsKey(tree.parents()[i]) ? tree.parents()[i] : -1)
            .toArray());
  }
}
