package org.copse.problem.path.structure;

import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;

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

  private int mostEdges;

  BlockTreePaths(PathQuestion question, PartBounds blocks) {
    this.question = question;
    int n = question.graph().n();
    leaving = new int[n];
    arriving = new int[n];
    for (int block = 0; block < blocks.count(); block++) {
      absorb(blocks.members(block), blocks.longest(block) - 1);
    }
    int root = root(question);
    if (question.from() != Question.FREE) {
      mostEdges = leaving[root];
    } else if (question.to() != Question.FREE) {
      mostEdges = arriving[root];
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
    mostEdges = down ? Math.max(mostEdges, arriving[top] + inside + out) : mostEdges;
    mostEdges = up ? Math.max(mostEdges, in + inside + leaving[top]) : mostEdges;
    leaving[top] = Math.max(leaving[top], down ? inside + out : 0);
    arriving[top] = Math.max(arriving[top], up ? in + inside : 0);
  }

  /** Returns the most vertices on a path, heeding the first end or else the last. */
  int longest() {
    return mostEdges + 1;
  }
}
