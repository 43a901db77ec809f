package org.copse.engine.lengths;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.repsets.Splitters;
import org.copse.graph.Graph;
import org.copse.problem.LongQuestion;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds a path on at least k vertices between two ends, if the shortest such has 2k or more.
 *
 * <p>Suppose that its first k vertices are white and its last k black. A shortest white path from
 * the start to its k-th vertex then has k vertices too and avoids the rest, or it would give a
 * shorter long path. So breadth-first searches find a witness. A random colouring is right once in
 * 4^k times.
 */
final class Halves implements Engine.Attempt {
  private static final String NAME = "two-colouring";

  private final LongQuestion question;
  private final Graph graph;
  private final Board board;
  private final Run run;
  private final SplittableRandom random;
  private final Supplier<List<BitSet>> universal;
  private long tried;
  private long credit;

  Halves(LongQuestion question, Board board, Run run) {
    this.question = question;
    this.board = board;
    this.run = run;
    graph = question.graph();
    random = run.random();
    universal =
        Suppliers.memoize(
            () -> new Splitters(run).of(graph.n(), question.k() - 1, question.k() - 1));
  }

  private boolean isDeterministic() {
    String engine = run.settings().engine();
    return run.settings().deterministic() || "rep-sets".equals(engine) || "cut-path".equals(engine);
  }

  @Override
  public void advance(long budget) {
    credit = Math.min(Run.UNLIMITED, credit + budget);
    // The ends' own colours are given.
    double chances = Math.pow(4, question.k() - 1);
    if (isDeterministic() && credit < Math.min(Run.UNLIMITED / 2.0, 1000 * chances * graph.n())) {
      return;
    }
    double tries =
        isDeterministic()
            ? universal.get().size()
            : Math.ceil(chances * run.risk().bits() * Math.log(2));
    for (; tried < tries && credit > 0 && !board.closed(); tried++) {
      run.poll();
      BitSet white =
          isDeterministic()
              ? universal.get().get((int) tried)
              : BitSet.valueOf(random.longs(graph.n() / Long.SIZE + 1).toArray());
      search(white);
    }
    if (tried >= tries) {
      board.claim(
          isDeterministic()
              ? Claim.certain(NAME, board.upper())
              : Claim.likely(NAME, board.upper(), run));
    }
  }

  private void search(BitSet white) {
    int[] parent = breadthFirst(question.from(), v -> white.get(v) && v != question.to());
    for (int v = 0; v < graph.n() && !board.closed(); v++) {
      IntArrayList head = pathTo(v, parent, question.k());
      if (head.size() == question.k() && head.getFirst() == question.from()) {
        IntArrayList tail =
            pathTo(question.to(), breadthFirst(v, u -> !head.contains(u)), graph.n());
        if (tail.notEmpty()) {
          tail.removeAtIndex(0);
          board.offer(NAME, head.withAll(tail).toArray());
        }
      }
    }
  }

  /** Returns the last so many vertices on the way to v, or none if it was not reached. */
  private static IntArrayList pathTo(int v, int[] parent, int most) {
    IntArrayList path = new IntArrayList();
    for (int u = v; parent[u] >= 0 && path.size() < most; u = parent[u]) {
      path.add(u);
      if (parent[u] == u) {
        break;
      }
    }
    return path.reverseThis();
  }

  /** Returns each vertex's parent: itself for the source, and -1 if it is not reached. */
  private int[] breadthFirst(int source, IntPredicate allowed) {
    int[] parent = new int[graph.n()];
    Arrays.fill(parent, -1);
    parent[source] = source;
    IntArrayList queue = IntArrayList.newListWith(source);
    for (int i = 0; i < queue.size(); i++) {
      for (int arc = graph.firstArc(queue.get(i)); arc < graph.endArc(queue.get(i)); arc++) {
        if (parent[graph.head(arc)] < 0 && allowed.test(graph.head(arc))) {
          parent[graph.head(arc)] = queue.get(i);
          queue.add(graph.head(arc));
        }
      }
    }
    credit -= 200 + 10 * graph.size();
    return parent;
  }
}
