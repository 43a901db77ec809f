package org.copse.toy.solver;

import org.copse.graph.Graph;
import org.copse.question.Problem;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Terms;

/** Any star with so many rays. */
public record StarQuestion(Graph graph, int rays) implements Question {
  @Override
  public Problem problem() {
    return StarProblem.STAR;
  }

  @Override
  public Terms terms() {
    return Terms.of(StarProblem.RAYS, rays);
  }

  @Override
  public Objective objective() {
    return Objective.NONE;
  }

  @Override
  public byte[] digest(long limit) {
    return Proof.digest(graph, graph.n(), -100, rays);
  }
}
