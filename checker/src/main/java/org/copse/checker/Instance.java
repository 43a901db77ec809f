package org.copse.checker;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed instance: the file's own weights, and the question that it asks of any rounding. */
final class Instance {
  /** Asks the instance's question of a graph with whole weights, under a budget in its units. */
  interface Asker {
    Question ask(Graph graph, long budget);
  }

  private final ExactWeights weights;
  private final @Nullable BigDecimal budget;
  private final Asker asker;
  private final Map<String, Integer> vertexByName;
  private final Question outline;

  /** Takes no names where vertices go by number. */
  Instance(
      ExactWeights weights,
      @Nullable BigDecimal budget,
      Asker asker,
      Map<String, Integer> vertexByName) {
    this.weights = weights;
    this.budget = budget;
    this.asker = asker;
    this.vertexByName = vertexByName;
    outline = asker.ask(weights.outline(), Decimals.LARGEST_SUM);
  }

  ExactWeights weights() {
    return weights;
  }

  /** Returns the question without its weights and budget, which says what a witness is. */
  Question outline() {
    return outline;
  }

  /** Returns the question that a proof answers. Every witness of the file is one of it too. */
  Question question(Rounding rounding) {
    return asker.ask(
        rounding.graph(), budget == null ? Decimals.LARGEST_SUM : rounding.unitsWithin(budget));
  }

  /** Whether edges of this total weight keep to the budget, if there is one. */
  boolean affords(BigDecimal weight) {
    return budget == null || weight.compareTo(budget) <= 0;
  }

  int vertex(String name) {
    long v = vertexByName.isEmpty() ? Lines.natural(name) - 1 : vertexByName.getOrDefault(name, -1);
    if (v < 0 || v >= outline.graph().n()) {
      throw new Rejected(Lines.show(name) + " is not a vertex");
    }
    return (int) v;
  }
}
