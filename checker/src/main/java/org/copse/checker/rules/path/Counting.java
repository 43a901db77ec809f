package org.copse.checker.rules.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/** Rules that close a claim by counting vertices, steps or weights. */
public final class Counting {
  private Counting() {}

  /** Too few vertices are left, or the ends coincide on a longer path or differ on one vertex. */
  static void count(Step step, PathClaim claim) {
    boolean bothEnds = claim.from() != Question.FREE && claim.to() != Question.FREE;
    boolean endsClash = bothEnds && (claim.from() == claim.to()) != (claim.k() == 1);
    step.require(claim.graph().n() < claim.k() || endsClash, "k vertices are left");
  }

  /** The first end's component is bipartite, and k - 1 steps end on the wrong side. */
  static void parity(Step step, PathClaim claim) {
    step.require(
        claim.from() != Question.FREE && claim.to() != Question.FREE, "it needs both ends");
    Graph graph = claim.graph().underlying();
    int[] distance = graph.distances(claim.from());
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      int level = distance[tails[arc]];
      step.require(
          level == graph.n() || level != distance[graph.head()[arc]], "there is an odd cycle");
    }
    step.require((distance[claim.to()] + claim.k()) % 2 == 0, "k has the right parity");
  }

  /** The k - 1 lightest edges already reach the limit, or there are not so many. */
  public static void lightestEdges(Step step, PathClaim claim) {
    Graph graph = claim.graph().underlying();
    int[] tails = graph.tails();
    long[] lightest =
        IntStream.range(0, tails.length)
            .filter(arc -> tails[arc] < graph.head()[arc])
            .mapToLong(arc -> graph.weight()[arc])
            .sorted()
            .limit(claim.k() - 1L)
            .toArray();
    step.require(
        lightest.length < claim.k() - 1 || Arrays.stream(lightest).sum() >= claim.limit(),
        "the lightest edges weigh less than the limit");
  }
}
