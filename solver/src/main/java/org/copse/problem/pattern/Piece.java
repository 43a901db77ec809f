package org.copse.problem.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.copse.method.coloring.Trials;
import org.copse.method.coloring.TwoColorings;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A part of a pattern, and how {@link DivideAndColor} splits it further. None of this depends on
 * the graph.
 *
 * <p>A piece is split at a node into a white part, which is solved first and has that node as its
 * focus, and a black part, which has the piece's own focus and takes the white part's answer as
 * given. Of all nodes, the one that divides the open nodes most evenly is taken.
 *
 * @param rooted the whole pattern, hung from the focus: the node whose images are asked for
 * @param open the nodes that have no images yet
 */
record Piece(Shape.Rooted rooted, BitSet nodes, BitSet open, @Nullable Split split) {
  /** In so many random trials, the piece finds a given copy with a chance of at least 1 - 1/e. */
  record Split(Piece white, Piece black, double trials) {
    static Split of(Piece white, Piece black) {
      assert !white.open.intersects(black.open);
      double goodColoring = TwoColorings.chanceOfGood(white.openCount(), black.openCount());
      return new Split(
          white, black, Trials.expected(goodColoring * white.success() * black.success()));
    }
  }

  static Piece of(Shape shape) {
    BitSet all = new BitSet();
    all.set(0, shape.k());
    return of(shape, 0, all, all);
  }

  private static Piece of(Shape shape, int focus, BitSet nodes, BitSet open) {
    Shape.Rooted rooted = shape.rooted(focus);
    int total = open.cardinality();
    if (total <= 1) {
      return new Piece(rooted, nodes, open, null);
    }
    int joint = -1;
    BitSet white = new BitSet();
    int bestBalance = 0;
    for (int node : nodes.stream().toArray()) {
      BitSet side = whiteSide(rooted, node, nodes, open);
      int whites = countCommon(side, open);
      int balance = Math.min(whites, total - whites);
      if (balance > bestBalance) {
        joint = node;
        white = side;
        bestBalance = balance;
      }
    }
    assert joint >= 0 : "two open nodes can always be parted";
    BitSet black = (BitSet) nodes.clone();
    black.andNot(white);
    BitSet blackOpen = common(black, open);
    black.set(joint);
    Split split =
        Split.of(of(shape, joint, white, common(white, open)), of(shape, focus, black, blackOpen));
    return new Piece(rooted, nodes, open, split);
  }

  /**
   * Returns a node with some of its subtrees, dealt out greedily so that the two sides are even.
   */
  private static BitSet whiteSide(Shape.Rooted rooted, int joint, BitSet nodes, BitSet open) {
    List<BitSet> subtrees = new ArrayList<>();
    for (int child : rooted.children()[joint]) {
      subtrees.add(common(subtree(rooted, child), nodes));
    }
    subtrees.sort(Comparator.comparingInt(subtree -> -countCommon(subtree, open)));
    BitSet white = Question.only(joint);
    int whites = open.get(joint) ? 1 : 0;
    int blacks =
        open.cardinality()
            - whites
            - subtrees.stream().mapToInt(subtree -> countCommon(subtree, open)).sum();
    for (BitSet subtree : subtrees) {
      if (whites <= blacks) {
        white.or(subtree);
        whites += countCommon(subtree, open);
      } else {
        blacks += countCommon(subtree, open);
      }
    }
    return white;
  }

  private static BitSet subtree(Shape.Rooted rooted, int top) {
    BitSet subtree = Question.only(top);
    for (int node : rooted.order()) {
      if (node != rooted.root() && subtree.get(rooted.parent()[node])) {
        subtree.set(node);
      }
    }
    return subtree;
  }

  private static int countCommon(BitSet a, BitSet b) {
    return common(a, b).cardinality();
  }

  private static BitSet common(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  int focus() {
    return rooted.root();
  }

  int openCount() {
    return open.cardinality();
  }

  /** Returns the least chance of finding a given copy whose open nodes lie in the pool. */
  private double success() {
    return split == null ? 1 : Trials.SUCCESS_OF_EXPECTED;
  }
}
