package org.copse.problem.path;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.copse.graph.Blocks;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Drops the vertices that no path can use, or that others can stand in for.
 *
 * <p>Each rule takes about linear time, keeps a lightest path if there is one, and leaves a proof
 * line by which the checker repeats it. One deletion can enable another, so the rules run in a few
 * rounds.
 */
public final class PathPresolve {
  /** The checker repeats every round, and later ones seldom delete much. */
  private static final int MOST_ROUNDS = 3;

  /** Another round follows only one that left less than this share of the vertices. */
  private static final double GOOD_ROUND = 0.9;

  /** Twins are worth the checker's time if at least one vertex in so many goes. */
  private static final int VERTICES_PER_TWIN = 50;

  /** 2^64 over the golden ratio, the usual multiplier of a hash. */
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private PathPresolve() {}

  /** Applies every rule that deletes something. The result may fail the count. */
  public static Reduction<PathQuestion> reduce(PathQuestion question, Run run) {
    List<Function<PathQuestion, Reduction<PathQuestion>>> rules =
        List.of(
            PathPresolve::reach,
            PathQuestion::withoutSmallComponents,
            PathPresolve::route,
            PathPresolve::twins);
    Reduction<PathQuestion> all = Reduction.none(question);
    boolean shrinks = true;
    for (int round = 0; round < MOST_ROUNDS && shrinks; round++) {
      int before = all.question().graph().n();
      for (Function<PathQuestion, Reduction<PathQuestion>> rule : rules) {
        run.poll();
        if (!all.question().failsCount()) {
          all = all.then(rule.apply(all.question()));
        }
      }
      shrinks = all.question().graph().n() < before * GOOD_ROUND;
    }
    return all;
  }

  /** Deletes what lies too far from the ends. */
  private static Reduction<PathQuestion> reach(PathQuestion question) {
    if (question.from() == Question.FREE && question.to() == Question.FREE) {
      return Reduction.none(question);
    }
    int[] after = Traversals.distances(question.graph(), question.from());
    int[] before = Traversals.distances(question.graph().reversed(), question.to());
    return question.keeping(v -> after[v] + before[v] < question.k(), "reach");
  }

  /** Deletes the blocks that do not lie between the ends. */
  private static Reduction<PathQuestion> route(PathQuestion question) {
    if (!question.hasBothEnds()) {
      return Reduction.none(question);
    }
    return question.keeping(
        Blocks.between(question.graph(), question.from(), question.to())::get, "route");
  }

  /**
   * Of vertices with the same arcs to the same d neighbours, a path can use d + 1 at most, since a
   * neighbour stands between any two. Any of them can stand in for another.
   */
  private static Reduction<PathQuestion> twins(PathQuestion question) {
    Graph graph = question.graph();
    BitSet dropped = new BitSet();
    // A vertex whose hash collides with another kind's moves on to the next hash.
    LongIntHashMap firstWithHash = new LongIntHashMap();
    int[] copies = new int[graph.n()];
    for (int v = 0; v < graph.n(); v++) {
      int neighbours = graph.underlying().degree(v);
      if (v == question.from() || v == question.to() || !canHaveManyTwins(graph.underlying(), v)) {
        continue;
      }
      long hash = 31 * hash(graph, v) + hash(graph.reversed(), v);
      int first = firstWithHash.getIfAbsentPut(hash, v);
      while (!sameArcs(graph, v, first) || !sameArcs(graph.reversed(), v, first)) {
        first = firstWithHash.getIfAbsentPut(++hash, v);
      }
      if (++copies[first] > neighbours + 1) {
        dropped.set(v);
      }
    }
    return dropped.cardinality() < graph.n() / VERTICES_PER_TWIN
        ? Reduction.none(question)
        : question.keeping(v -> !dropped.get(v), "twins");
  }

  /** Each neighbour of d + 2 twins has them all as neighbours. */
  private static boolean canHaveManyTwins(Graph graph, int v) {
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      if (graph.degree(graph.head(arc)) < graph.degree(v) + 2) {
        return false;
      }
    }
    return true;
  }

  private static long hash(Graph graph, int v) {
    long hash = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      hash = Long.rotateLeft((hash + graph.head(arc) + 1) * GOLDEN, 29);
      hash = Long.rotateLeft((hash + graph.weight(arc)) * GOLDEN, 29);
    }
    return hash;
  }

  private static boolean sameArcs(Graph graph, int u, int v) {
    boolean same = graph.degree(u) == graph.degree(v);
    for (int i = 0; same && i < graph.degree(u); i++) {
      int a = graph.firstArc(u) + i;
      int b = graph.firstArc(v) + i;
      same = graph.head(a) == graph.head(b) && graph.weight(a) == graph.weight(b);
    }
    return same;
  }
}
