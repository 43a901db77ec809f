package org.copse.checker.rules.lighttree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;
import org.copse.checker.rules.subtree.TreeWitness;

/**
 * The statement that an undirected graph with no negative weight has no tree on k vertices that
 * holds all required ones and weighs less than the limit.
 *
 * @param required the first of them is the root
 */
record LightTreeClaim(Graph graph, int k, int[] required, long limit) implements Question, Claim {
  /** Returns the question of the lightest tree through a root, which may be free. */
  static LightTreeClaim of(Graph graph, int k, int root, long limit) {
    return new LightTreeClaim(
        graph, k, root == Question.FREE ? new int[0] : new int[] {root}, limit);
  }

  int root() {
    return required.length == 0 ? Question.FREE : required[0];
  }

  LightTreeClaim on(Graph other) {
    return new LightTreeClaim(other, k, required, limit);
  }

  /** Keeps these sorted vertices, which are none or include the required ones. */
  LightTreeClaim on(int[] vertices) {
    int[] kept =
        Arrays.stream(required)
            .map(v -> Arrays.binarySearch(vertices, v))
            .filter(v -> v >= 0)
            .toArray();
    return new LightTreeClaim(graph.induced(List.of(vertices)), k, kept, limit);
  }

  LightTreeClaim requiring(IntStream more) {
    int[] all = IntStream.concat(Arrays.stream(required), more).distinct().toArray();
    return new LightTreeClaim(graph, k, all, limit);
  }

  /** Returns the components that could hold the tree, each sorted, in order of first vertex. */
  List<int[]> candidates() {
    List<int[]> components = graph.components(new boolean[graph.n()]);
    components.removeIf(component -> component.length < k || required.length > k);
    components.forEach(Arrays::sort);
    components.removeIf(
        component -> Arrays.stream(required).anyMatch(v -> Arrays.binarySearch(component, v) < 0));
    return components;
  }

  /** Deletes the other components, and if k vertices are required, all other vertices. */
  private LightTreeClaim trimmed() {
    if (required.length == k && graph.n() > k) {
      return on(Arrays.stream(required).sorted().toArray()).trimmed();
    }
    int[] kept = candidates().stream().flatMapToInt(Arrays::stream).sorted().toArray();
    return kept.length == graph.n() ? this : on(kept);
  }

  @Override
  public String noun() {
    return "tree";
  }

  @Override
  public long cost(Witness witness) {
    return TreeWitness.of(witness).weigh(graph, k, root(), false);
  }

  @Override
  public boolean witnessesTie() {
    return k == 1 || graph.isUniform();
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), -1, k, root() + 1L);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.edges();
  }

  @Override
  public Claim noneUnder(long under, ProofDriver proof) {
    return new LightTreeClaim(graph, k, required, under);
  }

  @Override
  public Rules<LightTreeClaim> rules() {
    return LightTreeRules.TABLE;
  }

  @Override
  public void admit(Step step, ProofDriver proof) {
    proof.declare(graph.size());
    step.require(
        (graph.n() == 0) == step.rule().equals("count"),
        "the rule count closes a claim if and only if no component can hold the tree");
  }

  /** Before each line, the components that cannot hold the tree are deleted. */
  @Override
  public Claim normalized(Meter meter) {
    meter.chargeCopy(graph);
    return trimmed();
  }
}
