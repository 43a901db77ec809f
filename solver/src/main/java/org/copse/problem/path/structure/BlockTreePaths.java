package org.copse.problem.path.structure;

import java.util.Arrays;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The longest path through the block tree, when each block is worth its bound and a bridge can be
 * crossed only along an arc.
 *
 * <p>A simple path that leaves a block through a cut vertex cannot return. So it climbs the tree,
 * turns once and descends, and its piece in each block is a path there. The blocks are taken from
 * the leaves up, in linear time. On a forest this is the exact dynamic program.
 */
final class BlockTreePaths {
  private final PathQuestion question;

  /** The most edges on a path that leaves each vertex downwards, and on one that arrives there. */
  private final int[] leaving;

  private final int[] arriving;

  /** The next vertex down on those paths, where the block below is a bridge. */
  private final int[] leavesTo;

  private final int[] arrivesFrom;

  // The best path: its edges, its highest vertex, and the two vertices below that.
  private int mostEdges;
  private int[] turn = {0, -1, -1};

  BlockTreePaths(PathQuestion question, PartBounds blocks) {
    this.question = question;
    int n = question.graph().n();
    leaving = new int[n];
    arriving = new int[n];
    leavesTo = new int[n];
    arrivesFrom = new int[n];
    Arrays.fill(leavesTo, -1);
    Arrays.fill(arrivesFrom, -1);
    for (int block = 0; block < blocks.count(); block++) {
      absorb(blocks.members(block), blocks.longest(block) - 1);
    }
    int root = root(question);
    if (question.from() != Question.FREE) {
      mostEdges = leaving[root];
      turn = new int[] {root, -1, leavesTo[root]};
    } else if (question.to() != Question.FREE) {
      mostEdges = arriving[root];
      turn = new int[] {root, arrivesFrom[root], -1};
    }
  }

  /** Returns the vertex from which the block tree must hang. */
  static int root(PathQuestion question) {
    return question.from() != Question.FREE ? question.from() : Math.max(0, question.to());
  }

  /** Takes a block whose first vertex is its top, and whose paths have so many edges at most. */
  private void absorb(int[] block, int inside) {
    int top = block[0];
    int out = leaving[block[1]];
    int in = arriving[block[1]];
    for (int i = 2; i < block.length; i++) {
      int v = block[i];
      mostEdges = Math.max(mostEdges, inside + Math.max(in + leaving[v], arriving[v] + out));
      out = Math.max(out, leaving[v]);
      in = Math.max(in, arriving[v]);
    }
    boolean down = block.length > 2 || question.graph().arc(top, block[1]) >= 0;
    boolean up = block.length > 2 || question.graph().arc(block[1], top) >= 0;
    if (down && arriving[top] + inside + out > mostEdges) {
      mostEdges = arriving[top] + inside + out;
      turn = new int[] {top, arrivesFrom[top], block[1]};
    }
    if (up && in + inside + leaving[top] > mostEdges) {
      mostEdges = in + inside + leaving[top];
      turn = new int[] {top, block[1], leavesTo[top]};
    }
    if (down && inside + out > leaving[top]) {
      leaving[top] = inside + out;
      leavesTo[top] = block[1];
    }
    if (up && in + inside > arriving[top]) {
      arriving[top] = in + inside;
      arrivesFrom[top] = block[1];
    }
  }

  /** Returns the most vertices on a path, heeding the first end or else the last. */
  int longest() {
    return mostEdges + 1;
  }

  /** Returns that path. The graph must be a forest. */
  int[] longestPath() {
    IntArrayList path = IntArrayList.newListWith(turn[0]);
    for (int v = turn[1]; v >= 0; v = arrivesFrom[v]) {
      path.add(v);
    }
    path.reverseThis();
    for (int v = turn[2]; v >= 0; v = leavesTo[v]) {
      path.add(v);
    }
    return path.toArray();
  }
}
