package org.copse.checker.read;

import java.math.BigDecimal;
import java.util.Map;
import org.copse.checker.proof.Decimals;
import org.copse.checker.proof.ExactWeights;
import org.copse.checker.proof.Rejected;
import org.copse.checker.proof.Rounding;

/** A parsed instance: the file's own weights, and the question that it asks of any rounding. */
public final class Instance {
  private final ExactWeights weights;
  private final Problem.Parameters parameters;
  private final Problem.Setting unweighted;
  private final Map<String, Integer> vertexByName;
  private final Question outline;

  /** Takes no names where vertices go by number. */
  Instance(
      ExactWeights weights,
      Problem.Parameters parameters,
      Problem.Setting unweighted,
      Map<String, Integer> vertexByName) {
    this.weights = weights;
    this.parameters = parameters;
    this.unweighted = unweighted;
    this.vertexByName = vertexByName;
    outline = parameters.ask(unweighted);
  }

  public ExactWeights weights() {
    return weights;
  }

  /** Returns the question without its weights and budget, which says what a witness is. */
  public Question outline() {
    return outline;
  }

  /** Returns the question that a proof answers. Every witness of the file is one of it too. */
  public Question question(Rounding rounding) {
    BigDecimal budget = parameters.budget();
    long units = budget == null ? Decimals.LARGEST_SUM : rounding.unitsWithin(budget);
    return parameters.ask(
        new Problem.Setting(
            rounding.graph(), unweighted.directed(), unweighted.from(), unweighted.to(), units));
  }

  /** Whether edges of this total weight keep to the budget, if there is one. */
  public boolean affords(BigDecimal weight) {
    BigDecimal budget = parameters.budget();
    return budget == null || weight.compareTo(budget) <= 0;
  }

  public int vertex(String name) {
    long v = vertexByName.isEmpty() ? Lines.natural(name) - 1 : vertexByName.getOrDefault(name, -1);
    if (v < 0 || v >= outline.graph().n()) {
      throw new Rejected(Rejected.quote(name) + " is not a vertex");
    }
    return (int) v;
  }
}
