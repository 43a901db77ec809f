package org.copse.problem.lighttree;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.graph.Kruskal;
import org.copse.portfolio.Claim;
import org.copse.question.Count;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Term;
import org.copse.question.Terms;

/**
 * The lightest tree on exactly k vertices, in an undirected graph with no negative weight.
 *
 * @param required the vertices that the tree must hold, the root first
 */
public record MstQuestion(Graph graph, int k, int[] required) implements Question {
  /** Asks for a tree through a root, which may be {@link #FREE}. */
  public MstQuestion(Graph graph, int k, int root) {
    this(graph, k, root == FREE ? new int[0] : new int[] {root});
  }

  @Override
  public Problem problem() {
    return MstProblem.MST;
  }

  @Override
  public Terms terms() {
    return Terms.of(Count.VERTICES, k).with(Term.FROM, from());
  }

  @Override
  public int from() {
    return required.length == 0 ? FREE : required[0];
  }

  public boolean isRooted() {
    return required.length > 0;
  }

  /** Returns the root, or else vertex 0, which in a trimmed question lies in some tree too. */
  public int anyRoot() {
    return isRooted() ? from() : 0;
  }

  @Override
  public boolean witnessesTie() {
    return graph.uniform() || k == 1;
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(graph, graph.n(), -1, Math.min(k, graph.n() + 1), from() + 1L);
  }

  /** Returns the bound that the lightest forest of k - 1 edges gives a trimmed question. */
  public Claim forestBound() {
    return graph.n() == 0
        ? Claim.proved("counting", NONE, Proof.of("count"))
        : Claim.proved("counting", Kruskal.of(graph).weightOf(k - 1), Proof.of("forest"));
  }

  private MstQuestion on(Graph other) {
    return new MstQuestion(other, k, required);
  }

  /** Returns the question whose tree must hold these vertices too. */
  public MstQuestion requiring(int... more) {
    return new MstQuestion(graph, k, Ints.concat(required, more));
  }

  /**
   * Keeps the components that have k vertices and all required ones, and if k are required, no
   * others. The checker does the same before every line of a proof, so this takes no line.
   */
  public Reduction<MstQuestion> trimmed() {
    if (required.length == k && graph.n() > k) {
      Reduction<MstQuestion> only = on(Arrays.stream(required).sorted().toArray());
      return only.then(only.question().trimmed());
    }
    Components components = Components.of(graph);
    int[] label = components.label();
    boolean together =
        required.length <= k && Arrays.stream(required).allMatch(v -> label[v] == label[from()]);
    return on(
        IntStream.range(0, together ? graph.n() : 0)
            .filter(v -> components.sizeAround(v) >= k)
            .filter(v -> from() == FREE || label[v] == label[from()])
            .toArray());
  }

  /** Returns the question on these sorted vertices, which are none or include the required. */
  public Reduction<MstQuestion> on(int[] vertices) {
    if (vertices.length == graph.n()) {
      return Reduction.none(this);
    }
    int[] kept =
        Arrays.stream(required)
            .map(v -> Arrays.binarySearch(vertices, v))
            .filter(v -> v >= 0)
            .toArray();
    MstQuestion rest = new MstQuestion(graph.induced(vertices), k, kept);
    return Reduction.toSubgraph(rest, v -> vertices[v], Proof.EMPTY, NONE);
  }

  /** Returns the trimmed question on a subgraph, to which the checker gets by these steps. */
  public Reduction<MstQuestion> reducedTo(Graph subgraph, Proof steps, long limit) {
    MstQuestion rest = on(subgraph);
    return Reduction.toSubgraph(rest, v -> v, steps, limit).then(rest.trimmed());
  }
}
