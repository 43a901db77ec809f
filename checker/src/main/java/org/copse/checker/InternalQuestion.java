package org.copse.checker;

import java.util.Arrays;
import java.util.BitSet;

/** A spanning tree, or an out-branching, with at least k internal vertices. */
record InternalQuestion(Graph graph, boolean directed, int k, int root) implements Question {
  @Override
  public String noun() {
    return "spanning tree";
  }

  @Override
  public Objective objective() {
    return Objective.NONE;
  }

  @Override
  public long cost(Answer answer) {
    TreeWitness tree = answer.tree();
    if (tree.vertices().length != graph.n()) {
      throw new Rejected("the tree does not span the graph");
    }
    tree.weigh(graph, graph.n(), root, directed);
    if (tree.internal(directed) < k) {
      throw new Rejected("the tree has only " + tree.internal(directed) + " internal vertices");
    }
    return 0;
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), -6, k, root + 1L, directed ? 1 : 0);
  }

  @Override
  public void refute(long limit, ProofChecker proof) {
    Step step = proof.next();
    proof.meter().chargeCopy(graph);
    switch (step.rule()) {
      case "count" -> step.require(roots().isEmpty(), "some root reaches every vertex");
      case "separator" -> separator(step);
      case "sizes" -> sizes(step, proof);
      default -> throw step.error("no such rule may stand here");
    }
    step.end();
  }

  /** Returns the vertices that may be the root and reach all others. */
  private BitSet roots() {
    int n = graph.n();
    boolean[] marked = new boolean[n];
    int[] queue = new int[n];
    int last = -1; // Only the last vertex that starts a search can reach all.
    for (int v = 0; v < n; v++) {
      if (!marked[v]) {
        graph.flood(v, marked, queue);
        last = v;
      }
    }
    BitSet roots = new BitSet();
    if (n > 0 && graph.flood(last, new boolean[n], queue).length == n) {
      Arrays.stream(graph.reversed().flood(last, new boolean[n], queue))
          .filter(v -> root == Claim.FREE || v == root)
          .forEach(roots::set);
    }
    return roots;
  }

  /**
   * A part of the graph without some vertices has a leaf unless it has an arc to one of them, and
   * each takes only one arc. An undirected tree can be rooted at one of them, which then takes
   * none.
   */
  private void separator(Step step) {
    boolean[] removed = new boolean[graph.n()];
    int exits = 0;
    while (step.hasArgument()) {
      int v = step.index(graph.n());
      exits += removed[v] ? 0 : 1;
      removed[v] = true;
    }
    exits -= directed || exits == 0 ? 0 : 1;
    long sure = 0;
    long others = 0;
    for (int[] part : graph.components(removed)) {
      long dead = Arrays.stream(part).filter(v -> graph.degree(v) <= (directed ? 0 : 1)).count();
      sure += dead;
      others += dead == 0 ? 1 : 0;
    }
    step.require(
        graph.n() - sure - Math.max(0, others - exits) < k,
        "it leaves room for k internal vertices");
  }

  /**
   * A tree with k internal vertices can lose leaves until it has exactly k, and each leaf is its
   * parent's only one. Then it has no more leaves than that, or two.
   */
  private void sizes(Step step, ProofChecker proof) {
    BitSet roots = roots();
    step.require(k >= 1 && !roots.isEmpty(), "it needs a root, and k of at least 1");
    int fewest = directed ? 1 : 2;
    for (int leaves = fewest; leaves <= Math.min(Math.max(k, fewest), graph.n() - k); leaves++) {
      SubtreeClaim.withLeaves(graph, directed, k + leaves, leaves, directed ? roots : new BitSet())
          .refute(Claim.NO_LIMIT, proof);
    }
  }
}
