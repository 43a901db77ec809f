package org.copse.problem.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A part of a pattern, and how it is split further. None of this depends on the graph.
 *
 * <p>A piece is split at a node into a white part, which is solved first and has that node as its
 * focus, and a black part, which has the piece's own focus and takes the white part's answer as
 * given.
 *
 * @param rooted the whole pattern, hung from the focus: the node whose images are asked for
 * @param open the nodes that have no images yet
 */
record Piece(Shape.Rooted rooted, BitSet nodes, BitSet open, @Nullable Split split) {
  /** With this many tries for each expected one, a piece misses a copy with probability 1/e. */
  record Split(Piece white, Piece black, double whiteShare, double tries) {}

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
    BitSet best = new BitSet();
    int bestBalance = 0;
    for (int node : nodes.stream().toArray()) {
      BitSet white = whiteSide(rooted, node, nodes, open);
      int balance =
          Math.min(common(white, open).cardinality(), total - common(white, open).cardinality());
      if (balance > bestBalance) {
        joint = node;
        best = white;
        bestBalance = balance;
      }
    }
    BitSet black = (BitSet) nodes.clone();
    black.andNot(best);
    BitSet blackOpen = common(black, open);
    black.set(joint);
    Piece first = of(shape, joint, best, common(best, open));
    Piece second = of(shape, focus, black, blackOpen);
    int whites = first.open.cardinality();
    double share = (double) whites / total;
    double right = Math.pow(share, whites) * Math.pow(1 - share, total - whites);
    return new Piece(
        rooted,
        nodes,
        open,
        new Split(
            first, second, share, Math.ceil(1 / (right * first.success() * second.success()))));
  }

  /**
   * Returns a node with some of its subtrees, dealt out greedily so that the two sides are even.
   */
  private static BitSet whiteSide(Shape.Rooted rooted, int joint, BitSet nodes, BitSet open) {
    List<BitSet> subtrees = new ArrayList<>();
    for (int child : rooted.children()[joint]) {
      BitSet subtree = Question.only(child);
      Arrays.stream(rooted.order())
          .skip(1)
          .filter(node -> subtree.get(rooted.parent()[node]))
          .forEach(subtree::set);
      subtrees.add(common(subtree, nodes));
    }
    subtrees.sort(Comparator.comparingInt(subtree -> -common(subtree, open).cardinality()));
    BitSet white = Question.only(joint);
    int whites = open.get(joint) ? 1 : 0;
    int blacks =
        open.cardinality()
            - whites
            - subtrees.stream().mapToInt(subtree -> common(subtree, open).cardinality()).sum();
    for (BitSet subtree : subtrees) {
      if (whites <= blacks) {
        white.or(subtree);
        whites += common(subtree, open).cardinality();
      } else {
        blacks += common(subtree, open).cardinality();
      }
    }
    return white;
  }

  private static BitSet common(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  int focus() {
    return rooted.root();
  }

  private double success() {
    return split == null ? 1 : 1 - 1 / Math.E;
  }
}
