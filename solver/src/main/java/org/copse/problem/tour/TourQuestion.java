package org.copse.problem.tour;

import java.util.Arrays;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Count;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Term;
import org.copse.question.Terms;
import org.copse.question.Witness;

/**
 * The lightest simple cycle on exactly k vertices. A witness lists each vertex once, and starts at
 * {@code from} unless that is {@link #FREE}.
 *
 * @param statesK whether k was given, or else is n by default. Only {@link #terms} cares.
 */
public record TourQuestion(Graph graph, int k, int from, boolean statesK) implements Question {
  public TourQuestion(Graph graph, int k, int from) {
    this(graph, k, from, true);
  }

  /** Whether counting rules every tour out. Engines never see such a question. */
  boolean failsCount() {
    return k > graph.n() || k < (graph.directed() ? 2 : 3);
  }

  /** Returns the question on some sorted vertices of a subgraph, with the start among them. */
  Reduction<TourQuestion> on(Graph subgraph, int[] vertices, int start, Proof steps) {
    int kept = Math.max(FREE, Arrays.binarySearch(vertices, start));
    return Reduction.toSubgraph(
        new TourQuestion(subgraph.induced(vertices), k, kept), v -> vertices[v], steps, NONE);
  }

  /**
   * Returns the question about the paths on k + 1 vertices from the start to a new last vertex with
   * the same arcs. They are the tours, and weigh the same.
   */
  Reduction<PathQuestion> opened() {
    assert from != FREE && !failsCount();
    int twin = graph.n();
    GraphBuilder twinned = new GraphBuilder();
    for (int tail = 0; tail < twin; tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        int head = graph.head(arc);
        twinned.add(tail, head, graph.weight(arc), true);
        if (tail == from || head == from) {
          twinned.add(
              tail == from ? twin : tail, head == from ? twin : head, graph.weight(arc), true);
        }
      }
    }
    return Reduction.of(
        new PathQuestion(twinned.build(twin + 1, graph.directed()), k + 1, from, twin),
        path -> Witness.path(Arrays.copyOf(path.vertices(), k)),
        Proof.EMPTY);
  }

  @Override
  public Problem problem() {
    return TourProblem.TOUR;
  }

  @Override
  public Terms terms() {
    return (statesK ? Terms.of(Count.VERTICES, k) : Terms.NONE).with(Term.FROM, from);
  }

  @Override
  public long cost(Witness witness) {
    return witness.closed().weight(graph);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.closed().edges();
  }

  @Override
  public boolean witnessesTie() {
    return graph.uniform();
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(
        graph, graph.n(), -10, Math.min(k, graph.n() + 1), from + 1L, graph.directed() ? 1 : 0);
  }
}
