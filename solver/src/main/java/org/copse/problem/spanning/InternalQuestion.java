package org.copse.problem.spanning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Term;
import org.copse.question.Terms;

/** A spanning tree, or an out-branching, with at least k internal vertices. */
public record InternalQuestion(Graph graph, int k, int from) implements Question {
  @Override
  public Problem problem() {
    return InternalProblem.INTERNAL;
  }

  @Override
  public Terms terms() {
    return Terms.of(InternalProblem.COUNT, k).with(Term.FROM, from);
  }

  @Override
  public Objective objective() {
    return Objective.NONE;
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(
        graph, graph.n(), -6, Math.min(k, graph.n() + 1), from + 1L, graph.directed() ? 1 : 0);
  }

  /** Returns the vertices that reach all others and may be the root. */
  public BitSet roots() {
    if (graph.n() == 0) {
      return new BitSet();
    }
    int[] label = Components.strong(graph).label();
    BitSet roots = new BitSet();
    IntStream.range(0, graph.n())
        .filter(v -> label[v] == 0 && (from == FREE || from == v))
        .forEach(roots::set);
    boolean spans =
        !roots.isEmpty()
            && Arrays.stream(Traversals.distances(graph, roots.nextSetBit(0)))
                .allMatch(distance -> distance < Traversals.FAR);
    return spans ? roots : new BitSet();
  }

  /**
   * Returns the questions for the smallest trees with k internal vertices, by rising number of
   * leaves. In a graph that has {@link #roots}, one has a witness if and only if this one has.
   */
  public List<SubtreeQuestion> smallTrees() {
    BitSet roots = graph.directed() ? roots() : new BitSet();
    int fewest = graph.directed() ? 1 : 2;
    return IntStream.rangeClosed(fewest, Math.min(Math.max(k, fewest), graph.n() - k))
        .mapToObj(leaves -> new SubtreeQuestion(graph, k + leaves, leaves, roots, null))
        .toList();
  }
}
