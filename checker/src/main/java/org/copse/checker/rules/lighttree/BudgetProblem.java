package org.copse.checker.rules.lighttree;

import java.io.IOException;
import java.math.BigDecimal;
import org.copse.checker.read.Lines;
import org.copse.checker.read.Problem;
import org.copse.checker.read.Question;

/** {@code p budget n m B}: the tree with most vertices that weighs at most B. */
public final class BudgetProblem extends Problem {
  /** How many places from the units digit the leading digit of a budget may lie. */
  private static final int BUDGET_RANGE = 2000;

  public BudgetProblem() {
    super("budget", Weights.NOT_NEGATIVE, Arcs.REFUSED, "s");
  }

  @Override
  public Parameters readParameters(Lines header, int n) throws IOException {
    BigDecimal budget = header.decimal(BUDGET_RANGE);
    if (budget.signum() < 0) {
      throw header.error("the budget is negative");
    }
    return new Given(n, budget);
  }

  private record Given(int n, BigDecimal budget) implements Parameters {
    @Override
    public int mostEdges() {
      return n - 1;
    }

    @Override
    public Question ask(Setting setting) {
      return new BudgetQuestion(setting.graph(), setting.budget(), setting.from());
    }
  }
}
