package org.copse.engine.sieve;

import java.util.function.DoubleSupplier;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.problem.PathQuestion;
import org.copse.problem.Question;
import org.copse.problem.SubtreeQuestion;
import org.copse.run.Run;

/**
 * The narrow sieve, which labels only part of a witness under a partition of the vertices:
 * O*(1.657^k 2^(l/2)) for random partitions, and down to 2^((k + l)/2) on bipartite graphs.
 */
public final class NarrowSieves {
  public static final String NAME = "narrow-sieve";

  private NarrowSieves() {}

  public static Engine<PathQuestion> forPaths() {
    return Engine.undirected(
        NAME,
        "algebraic, undirected, O*(1.657^k), and O*(2^(k/2)) on bipartite graphs",
        (question, board, run) -> {
          NarrowPathTarget target = new NarrowPathTarget(question, run);
          SieveAttempt attempt = new SieveAttempt(NAME, target, board, run);
          return new Planned(target.runCost(question.k() / 2), attempt::cost, attempt);
        });
  }

  public static Engine<SubtreeQuestion> forLeaves() {
    return Engine.undirected(
        NAME,
        "algebraic, undirected, O*(1.657^k 2^(l/2))",
        (question, board, run) -> {
          double bits = run.risk().bits();
          NarrowTreeSearch search = new NarrowTreeSearch(question, bits, run);
          Claim none =
              new Claim(
                  NAME, Question.NONE, run.risk().stated(), null, Sieves.prover(question, run));
          return new Planned(
              search.leastCost(),
              () -> search.cost(bits),
              budget ->
                  search
                      .find(question.graph(), bits)
                      .ifPresentOrElse(tree -> board.offer(NAME, tree), () -> board.claim(none)));
        });
  }

  /** Looks for partitions only once the best that they could be is affordable. */
  private static final class Planned implements Engine.Attempt {
    private final double leastCost;
    private final DoubleSupplier realCost;
    private final Engine.Attempt attempt;
    private boolean planned;

    Planned(double leastCost, DoubleSupplier realCost, Engine.Attempt attempt) {
      this.leastCost = leastCost;
      this.realCost = realCost;
      this.attempt = attempt;
    }

    @Override
    public double cost() {
      return planned ? realCost.getAsDouble() : 2 * leastCost;
    }

    @Override
    public void advance(long budget) {
      if (planned || budget >= Run.UNLIMITED) {
        attempt.advance(budget);
      }
      planned = true;
    }
  }
}
