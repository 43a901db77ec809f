package org.copse.problem.detour;

import java.util.ArrayList;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Term;
import org.copse.question.Terms;
import org.copse.question.Witness;

/** A simple path between two vertices with exactly so many more edges than a shortest one. */
public record DetourQuestion(Graph graph, int surplus, int from, int to) implements Question {
  @Override
  public Problem problem() {
    return DetourProblem.DETOUR;
  }

  @Override
  public Terms terms() {
    return Terms.of(DetourProblem.SURPLUS, surplus).with(Term.FROM, from).with(Term.TO, to);
  }

  /** The surplus shows only beside a shortest path. */
  @Override
  public List<int[]> evidence(Witness detour) {
    List<int[]> edges = new ArrayList<>(detour.edges());
    int[] distance = Traversals.distances(graph, from);
    Graph back = graph.reversed();
    for (int v = to; v != from; ) {
      int arc = back.firstArc(v);
      while (distance[back.head(arc)] != distance[v] - 1) {
        arc++;
      }
      edges.add(new int[] {back.head(arc), v});
      v = back.head(arc);
    }
    return edges;
  }

  @Override
  public Objective objective() {
    return Objective.NONE;
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(graph, graph.n(), -9, Math.min(surplus, graph.n() + 1), from + 1L, to + 1L);
  }

  /** Returns the same question in terms of the path's vertices. */
  public PathQuestion asPath() {
    long vertices = (long) Traversals.distances(graph, from)[to] + surplus + 1;
    return new PathQuestion(graph, (int) Math.min(vertices, graph.n() + 1L), from, to);
  }
}
