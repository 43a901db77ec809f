package org.copse.problem.tour;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.copse.graph.Blocks;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;

/** What about linear time shows of a tour: where it can lie, and what it weighs at least. */
final class TourPresolve {
  private TourPresolve() {}

  /**
   * Keeps the blocks of the strong components that have k vertices and hold the start. A vertex
   * with fewer than two neighbours lies in no block of three, so trees and bridges go too.
   */
  static Reduction<TourQuestion> blocks(TourQuestion question) {
    Graph graph = question.graph();
    int[] label = Components.strong(graph).label();
    Graph inner = graph.directed() ? graph.withEdges((u, v) -> label[u] == label[v]) : graph;
    BitSet kept = new BitSet();
    for (int[] block : Blocks.of(inner, 0).members()) {
      if (block.length >= question.k()
          && (question.from() == Question.FREE || Ints.contains(block, question.from()))) {
        Arrays.stream(block).forEach(kept::set);
      }
    }
    return kept.cardinality() == graph.n() && inner.arcCount() == graph.arcCount()
        ? Reduction.none(question)
        : question.on(inner, kept.stream().toArray(), question.from(), Proof.of("blocks"));
  }

  /**
   * Each vertex of a tour has two of its edges, and each edge has two ends. So a tour weighs at
   * least half of the k lightest such pairs, of which each vertex gives one.
   */
  static Claim degreeBound(TourQuestion question) {
    Graph graph = question.graph();
    long[] pairs =
        IntStream.range(0, graph.n())
            .mapToObj(v -> lightestPair(graph, v))
            .filter(pair -> pair.length == 2)
            .mapToLong(pair -> pair[0] + pair[1])
            .sorted()
            .limit(question.k())
            .toArray();
    long bound =
        pairs.length < question.k()
            ? Question.NONE
            : Math.floorDiv(Arrays.stream(pairs).sum() + 1, 2);
    return Claim.proved("counting", bound, Proof.of("degrees"));
  }

  /** Returns the weights of the two lightest edges, or arcs out and in, as far as there are any. */
  private static long[] lightestPair(Graph graph, int v) {
    return graph.directed()
        ? LongStream.concat(lightest(graph, v, 1), lightest(graph.reversed(), v, 1)).toArray()
        : lightest(graph, v, 2).toArray();
  }

  private static LongStream lightest(Graph graph, int v, int count) {
    return IntStream.range(graph.firstArc(v), graph.endArc(v))
        .mapToLong(graph::weight)
        .sorted()
        .limit(count);
  }
}
