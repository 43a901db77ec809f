package org.copse.checker.rules.longpath;

import java.util.List;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rejected;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;
import org.copse.checker.rules.path.PathClaim;
import org.copse.checker.rules.path.PathWitness;

/**
 * The statement that a graph has no simple path between the ends, or no cycle, on k vertices or
 * more. As a question, a k of 0 asks for the longest one.
 */
record LongPathClaim(Graph graph, int k, int from, int to, boolean cycle, boolean directed)
    implements Question, Claim {
  boolean hasBothEnds() {
    return from != Question.FREE && to != Question.FREE;
  }

  /** Returns the claim about exactly so many vertices. */
  PathClaim exactly(int vertices) {
    return new PathClaim(graph, vertices, from, to, Claim.NO_LIMIT);
  }

  /** Returns the claim on the graph and the ends of another. */
  LongPathClaim on(PathClaim other) {
    return new LongPathClaim(other.graph(), k, other.from(), other.to(), cycle, directed);
  }

  /** Returns the claim about a smaller k, which implies this one. */
  LongPathClaim shorter(Step step) {
    int fewer = (int) step.number(fewestVertices(), k - 1);
    return new LongPathClaim(graph, fewer, from, to, cycle, directed);
  }

  private int fewestVertices() {
    return !cycle ? 1 : directed ? 2 : 3;
  }

  private int least() {
    return Math.max(k, fewestVertices());
  }

  @Override
  public String noun() {
    return cycle ? "cycle" : "path";
  }

  @Override
  public Objective objective() {
    return k == 0 ? Objective.SIZE : Objective.NONE;
  }

  @Override
  public long cost(Witness witness) {
    int[] vertices = witness.sequence();
    if (vertices.length < least()) {
      throw new Rejected("the " + noun() + " has only " + vertices.length + " vertices");
    }
    PathWitness.weigh(graph, vertices.length, from, to, vertices);
    if (cycle && graph.arc(vertices[vertices.length - 1], vertices[0]) < 0) {
      throw new Rejected("no edge or arc leads from the last vertex back to the first");
    }
    return k == 0 ? -vertices.length : 0;
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), cycle ? -8 : -7, k, from + 1L, to + 1L);
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.consecutivePairs(cycle);
  }

  @Override
  public Claim noneUnder(long under, ProofDriver proof) {
    int vertices = under == NO_LIMIT ? least() : (int) Math.min(1 - under, graph.n() + 1L);
    return new LongPathClaim(graph, vertices, from, to, cycle, directed);
  }

  @Override
  public Rules<LongPathClaim> rules() {
    return LongPathRules.TABLE;
  }

  @Override
  public void admit(Step step, ProofDriver proof) {
    proof.declare(graph.size());
    step.require(
        step.rule().equals("route") || (k > graph.n()) == step.rule().equals("count"),
        "the rule count closes a claim if and only if fewer than k vertices are left");
  }
}
