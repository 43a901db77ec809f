package org.copse.question;

import java.math.BigDecimal;
import java.util.List;
import org.copse.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A question in its user's terms.
 *
 * @param names one for each vertex, or empty where vertices go by number
 * @param exponent the question's weights count units of ten to this power
 * @param notes how the file was read
 * @param rounding how the question's weights come from the file's, unless they are the same
 */
public record Instance(
    Question question,
    List<String> names,
    int exponent,
    List<String> notes,
    @Nullable Rounding rounding) {

  /** Returns an instance with whole weights and numbered vertices. */
  public static Instance of(Question question) {
    return new Instance(question, List.of(), 0, List.of(), null);
  }

  /** Returns the instance whose question has its weights rounded in this way. */
  public Instance rounded(Rounding other) {
    BigDecimal budget = other.budget();
    Terms terms = question.terms();
    if (budget != null) {
      terms = terms.with(Term.BUDGET, Rounding.unitsWithin(budget, other.exponent()));
    }
    Question rounded = question.problem().pose(other.graph(), terms);
    return new Instance(rounded, names, other.exponent(), notes, other);
  }

  /** Writes a number of units as the exact decimal that it stands for. */
  public String decimal(long units) {
    return exponent == 0 ? Long.toString(units) : plain(BigDecimal.valueOf(units, -exponent));
  }

  /** Whether any arc weighs other than 1. */
  public boolean isWeighted() {
    Graph graph = question.graph();
    return rounding != null || !graph.uniform() || !decimal(graph.minWeight()).equals("1");
  }

  /** Writes the weight that the file gives an arc. */
  public String weight(int arc) {
    return rounding == null
        ? decimal(question.graph().weight(arc))
        : plain(rounding.weights().weight(arc));
  }

  /** Writes a cost, such as a bound, as an answer shows it. */
  public String value(long cost) {
    return question.objective() == Question.Objective.WEIGHT ? decimal(cost) : Long.toString(-cost);
  }

  /** Writes a witness's value by the file's own weights. */
  public String value(Witness witness) {
    return rounding == null || question.objective() != Question.Objective.WEIGHT
        ? value(question.cost(witness))
        : plain(rounding.weights().sum(question.edges(witness)));
  }

  public String name(int v) {
    return names.isEmpty() ? Integer.toString(v + 1) : names.get(v);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
