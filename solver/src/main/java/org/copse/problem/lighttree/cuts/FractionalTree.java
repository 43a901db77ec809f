package org.copse.problem.lighttree.cuts;

import java.util.Arrays;
import java.util.BitSet;
import org.copse.graph.Graph;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.problem.lighttree.Subtrees;
import org.copse.problem.lighttree.Tree;
import org.copse.question.Reduction;
import org.copse.run.Run;

/** A relaxation's point as advice: on a true tree, and on where to branch. No bound rests on it. */
final class FractionalTree {
  /** The share of its weight that an edge in full use keeps, so that weights still break ties. */
  private static final double LEAST_SHARE = 0.01;

  /** A rounded tree grows to 1.5 k vertices and so many more, to leave a choice at small k. */
  private static final int SPARE_VERTICES = 10;

  /** Keeps each factor of a score from being 0, so that the other still counts. */
  private static final double FLOOR = 1e-3;

  private final CutFormulation lp;
  private final Graph graph;
  private final double[] point;

  FractionalTree(CutRelaxation relaxation) {
    lp = relaxation.lp;
    graph = lp.graph;
    point = relaxation.primal;
  }

  /** Grows a tree along the edges that the point uses, and returns its best k vertices. */
  Tree round(Prim prim, Run run) {
    MstQuestion question = lp.question;
    int k = question.k();
    int root = question.isRooted() ? question.from() : mostCentralVertex();
    int size = Subtrees.affordableSize(Math.min(graph.n(), k + k / 2 + SPARE_VERTICES), k);
    Tree tree = prim.grow(root, size, (tail, arc) -> Prim.keyOf(discountedWeight(arc)));
    return prim.cutDown(tree, k, question.isRooted(), run);
  }

  private double discountedWeight(int arc) {
    double unused = Math.max(0, 1 - point[arc] - point[lp.reverse[arc]]);
    return (graph.weight(arc) + lp.scale) * (unused + LEAST_SHARE);
  }

  private int mostCentralVertex() {
    int central = 0;
    for (int v = 1; v < graph.n(); v++) {
      if (degree(v) > degree(central)) {
        central = v;
      }
    }
    return central;
  }

  /**
   * Returns the vertex to branch on, in the terms of what is left after the deletions. The first
   * one becomes the root, so it is central and dear to lose. Later ones are undecided junctions.
   */
  int branchingVertex(Reduction<MstQuestion> fixed, DualBound dual) {
    MstQuestion rest = fixed.question();
    BitSet required = new BitSet();
    Arrays.stream(rest.required()).forEach(required::set);
    int[] original = fixed.originalVertices();
    int chosen = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int v = required.nextClearBit(0); v < rest.graph().n(); v = required.nextClearBit(v + 1)) {
      double score = rest.isRooted() ? junctionScore(original[v]) : rootScore(original[v], dual);
      if (score > highest) {
        highest = score;
        chosen = v;
      }
    }
    assert chosen >= 0 : "an undecided question has a free vertex";
    return chosen;
  }

  private double rootScore(int v, DualBound dual) {
    return degree(v) + dual.worth(v) / lp.scale;
  }

  private double junctionScore(int v) {
    double y = point[lp.y(v)];
    double fractionality = Math.min(y, 1 - y) + FLOOR;
    return fractionality * (degree(v) / (y + FLOOR) + FLOOR);
  }

  /** Returns how much of the point's tree meets at a vertex. */
  private double degree(int v) {
    double degree = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      degree += point[arc] + point[lp.reverse[arc]];
    }
    return degree;
  }
}
