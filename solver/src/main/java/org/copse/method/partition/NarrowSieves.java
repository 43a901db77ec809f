package org.copse.method.partition;

import java.util.function.DoubleSupplier;
import org.copse.method.sieve.SieveAttempt;
import org.copse.method.sieve.Sieves;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.sieve.NarrowPathTarget;
import org.copse.problem.subtree.NarrowTreeSearch;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Question;
import org.copse.run.Meter;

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
        (question, incumbent, run) -> {
          NarrowPathTarget target = new NarrowPathTarget(question, run);
          SieveAttempt attempt = new SieveAttempt(NAME, target, incumbent, run);
          return new Planned(target.runCost(question.k() / 2), attempt::cost, attempt);
        });
  }

  public static Engine<SubtreeQuestion> forLeaves() {
    return Engine.undirected(
        NAME,
        "algebraic, undirected, O*(1.657^k 2^(l/2))",
        (question, incumbent, run) -> {
          double bits = run.risk().bits();
          NarrowTreeSearch search = new NarrowTreeSearch(question, bits, run);
          Claim none =
              new Claim(
                  NAME, Question.NONE, run.risk().stated(), null, Sieves.prover(question, run));
          return new Planned(
              search.leastCost(),
              () -> search.cost(bits),
              meter ->
                  search
                      .find(question.graph(), bits)
                      .ifPresentOrElse(
                          tree -> incumbent.offer(NAME, tree), () -> incumbent.claim(none)));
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
    public void advance(Meter meter) {
      if (planned) {
        attempt.advance(meter);
      }
      planned = true;
    }
  }
}
