package org.copse.problem.longpath;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.graph.Blocks;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.question.Count;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Term;
import org.copse.question.Terms;
import org.copse.question.Witness;

/**
 * A simple path or cycle on at least k vertices, or, for k = 0, the one with most vertices.
 *
 * <p>A cycle has no ends, and lists each vertex once.
 */
public record LongPathQuestion(Graph graph, int k, int from, int to, boolean cycle)
    implements Question {
  @Override
  public Problem problem() {
    return cycle ? CycleProblem.CYCLE : LongestProblem.LONGEST;
  }

  @Override
  public Terms terms() {
    return (k == 0 ? Terms.NONE : Terms.of(Count.VERTICES, k))
        .with(Term.FROM, from)
        .with(Term.TO, to);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return cycle ? witness.closed().edges() : witness.edges();
  }

  @Override
  public Objective objective() {
    return k == 0 ? Objective.SIZE : Objective.NONE;
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(
        graph, graph.n(), cycle ? -8 : -7, Math.min(k, graph.n() + 1), from + 1L, to + 1L);
  }

  public boolean hasBothEnds() {
    return from != FREE && to != FREE;
  }

  /** Returns the fewest vertices of a witness. */
  public int least() {
    return Math.max(k, !cycle ? 1 : graph.directed() ? 2 : 3);
  }

  public LongPathQuestion atLeast(int vertices) {
    return new LongPathQuestion(graph, vertices, from, to, cycle);
  }

  /** Returns the fewest vertices of a witness that costs less than this. */
  public int needed(long cost) {
    return k > 0 || cost == NONE ? least() : (int) Math.min(graph.n() + 1L, 1 - cost);
  }

  /** Returns the limit of the claim that no witness has so many vertices. */
  public long limitFor(int vertices) {
    return vertices <= least() ? NONE : 1L - vertices;
  }

  /**
   * Keeps what can lie between the two ends: what they both reach, and of that the blocks on the
   * way.
   */
  public Reduction<LongPathQuestion> alongRoute() {
    int[] after = Traversals.distances(graph, from);
    int[] before = Traversals.distances(graph.reversed(), to);
    Reduction<LongPathQuestion> reached =
        on(
            IntStream.range(0, graph.n())
                .filter(v -> after[v] + before[v] < Traversals.FAR)
                .toArray(),
            Proof.of("route"));
    LongPathQuestion rest = reached.question();
    return rest.graph.n() == 0
        ? reached
        : reached.then(
            rest.on(
                Blocks.between(rest.graph, rest.from, rest.to).stream().toArray(), Proof.EMPTY));
  }

  /**
   * Returns the blocks of the strong components that could hold the cycle, by their sorted
   * vertices.
   */
  public List<Reduction<LongPathQuestion>> blocks() {
    int[] label = Components.strong(graph).label();
    return Arrays.stream(Blocks.of(graph.withEdges((u, v) -> label[u] == label[v]), 0).members())
        .filter(block -> block.length >= least())
        .map(block -> Arrays.stream(block).sorted().toArray())
        .sorted(Arrays::compare)
        .map(block -> on(block, Proof.EMPTY))
        .toList();
  }

  /** Returns the question on these sorted vertices, which are none or include the ends. */
  private Reduction<LongPathQuestion> on(int[] vertices, Proof steps) {
    LongPathQuestion rest =
        new LongPathQuestion(
            graph.induced(vertices),
            k,
            Math.max(FREE, Arrays.binarySearch(vertices, from)),
            Math.max(FREE, Arrays.binarySearch(vertices, to)),
            cycle);
    return Reduction.toSubgraph(rest, v -> vertices[v], steps, NONE);
  }
}
