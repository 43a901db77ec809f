package org.copse.problem.lighttree.cuts;

import java.util.Arrays;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Tree;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/** Where a node's vertices lie in the root's question, whose terms the incumbent takes. */
record Place(int[] original, Incumbent incumbent, Run run) {
  Place within(int[] vertices) {
    return new Place(Arrays.stream(vertices).map(v -> original[v]).toArray(), incumbent, run);
  }

  Incumbent view(MstQuestion question) {
    return incumbent.through(
        Reduction.toSubgraph(question, v -> original[v], Proof.EMPTY, Question.NONE));
  }

  /** Returns the weight that a tree must be under to be of use, and at least 1. */
  long limit() {
    return Math.max(1, incumbent.target());
  }

  /** Hands on a tree of the node's question, if it is the lightest so far. */
  void offer(MstQuestion question, Tree tree) {
    if (tree.weight() < incumbent.upper()) {
      view(question).offer(TreeCuts.NAME, tree.witness());
    }
  }
}
