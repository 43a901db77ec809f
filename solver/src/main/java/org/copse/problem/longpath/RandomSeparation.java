package org.copse.problem.longpath;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.copse.graph.Graph;
import org.copse.method.coloring.UniversalSets;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.run.Meter;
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
final class RandomSeparation implements Engine.Attempt {
  private static final String NAME = "two-colouring";

  private final LongPathQuestion question;
  private final Graph graph;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private final Supplier<List<BitSet>> universal;
  private long tried;
  private long credit;

  RandomSeparation(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    random = run.random();
    universal =
        Suppliers.memoize(
            () -> new UniversalSets(run).of(graph.n(), question.k() - 1, question.k() - 1));
  }

  private boolean isDeterministic() {
    String engine = run.settings().engine();
    return run.settings().deterministic() || "rep-sets".equals(engine) || "cut-path".equals(engine);
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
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
    for (; tried < tries && credit > 0 && !incumbent.closed(); tried++) {
      run.poll();
      BitSet white =
          isDeterministic()
              ? universal.get().get((int) tried)
              : BitSet.valueOf(random.longs(graph.n() / Long.SIZE + 1).toArray());
      search(white);
    }
    if (tried >= tries) {
      incumbent.claim(
          isDeterministic()
              ? Claim.certain(NAME, incumbent.upper())
              : Claim.likely(NAME, incumbent.upper(), run));
    }
  }

  private void search(BitSet white) {
    int[] parent = breadthFirst(question.from(), v -> white.get(v) && v != question.to());
    for (int v = 0; v < graph.n() && !incumbent.closed(); v++) {
      IntArrayList head = pathTo(v, parent, question.k());
      if (head.size() == question.k() && head.getFirst() == question.from()) {
        IntArrayList tail =
            pathTo(question.to(), breadthFirst(v, u -> !head.contains(u)), graph.n());
        if (tail.notEmpty()) {
          tail.removeAtIndex(0);
          incumbent.offer(NAME, head.withAll(tail).toArray());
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
