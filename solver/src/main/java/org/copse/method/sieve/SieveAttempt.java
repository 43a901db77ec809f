package org.copse.method.sieve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.copse.graph.DecimalWeights;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Risk;
import org.copse.run.Run;

/**
 * A sieve on one question: first whether there is a witness, then the lightest one, by sections 3
 * to 6 of Hassidim, Keller, Lewenstein and Roditty, "Finding the minimum-weight k-path".
 */
public final class SieveAttempt implements Engine.Attempt {
  /** Beyond this cost without weights, it is not worth building a circuit to estimate them. */
  private static final double HOPELESS = 1e11;

  private final String name;
  private final SieveOracle target;
  private final Graph graph;
  private final int edges;
  private final Incumbent incumbent;
  private final Run run;
  private final boolean approximate;
  private double decisionCost;

  /** The searches so far whose "no" would have been claimed. */
  private int questions;

  /** An estimate builds a circuit, so the last one stands until the bounds have changed. */
  private double weightedCost;

  private long pricedUpper = Question.NONE;
  private long pricedLower;

  public SieveAttempt(String name, SieveOracle target, Incumbent incumbent, Run run) {
    this.name = name;
    this.target = target;
    this.incumbent = incumbent;
    this.run = run;
    graph = target.graph();
    edges = target.edges();
    approximate = run.settings().epsilon().signum() > 0 && !graph.uniform();
  }

  @Override
  public double cost() {
    if (decisionCost == 0) {
      decisionCost = target.cost(graph, Question.NONE, nextRisk().bits());
    }
    if (!incumbent.hasWitness() || decisionCost > HOPELESS) {
      return decisionCost * (incumbent.hasWitness() ? edges + 1 : 1);
    }
    long upper = incumbent.upper();
    long lower = approximate ? incumbent.lower() : 0;
    if (upper != pricedUpper || lower != pricedLower) {
      Scaling scaling = approximate ? finestScaling() : Scaling.exact(graph, edges);
      weightedCost = 1.7 * target.cost(scaling.graph(), scaling.scaled(upper), nextRisk().bits());
      pricedUpper = upper;
      pricedLower = lower;
    }
    return weightedCost;
  }

  @Override
  public void advance(Meter meter) {
    boolean known = incumbent.hasWitness();
    if (!known) {
      decide(
          graph,
          Question.NONE,
          bits -> new Claim(name, Question.NONE, bits, null, target.prover()));
    }
    if (incumbent.closed() || !known) {
      return; // The weights cost more than was estimated, so the portfolio may choose again.
    }
    try {
      while (!incumbent.closed()) { // A second turn is needed only if a claim proves false.
        if (approximate) {
          narrow();
        }
        minimise(approximate ? finestScaling() : Scaling.exact(graph, edges));
      }
    } catch (OutOfReach e) {
      String advice = approximate ? "a larger --epsilon" : "--epsilon";
      throw new OutOfReach("the weights span too much, try " + advice + ": " + e.getMessage());
    }
  }

  /**
   * Brings the bounds within a factor 2 by the paper's adaptive scaling. Each round asks about
   * their geometric mean with O(k) weight classes, and takes their ratio to at most its power 2/3.
   */
  private void narrow() {
    long base = graph.minWeight() * edges;
    if (incumbent.lower() <= 0) { // The paper needs a positive lower bound: rule out weight zero.
      LongStream weights = IntStream.range(0, graph.arcCount()).mapToLong(graph::weight);
      long leastStep = weights.map(w -> w - graph.minWeight()).filter(w -> w > 0).min().orElse(1);
      ask(Scaling.by(graph, edges, leastStep), 1);
    }
    while (!incumbent.closed() && incumbent.upper() > 2 * incumbent.lower()) {
      double lower = (double) incumbent.lower();
      double upper = (double) incumbent.upper();
      double mean = Math.sqrt(lower * upper);
      double slack = Math.cbrt(lower * upper * upper) - mean;
      Scaling scaling = Scaling.by(graph, edges, Math.max(1, (long) (slack / edges)));
      ask(scaling, Math.max(0, (long) mean - base) / scaling.divisor() + 1);
    }
  }

  /** Returns the scaling that loses at most epsilon times the lower bound on any witness. */
  private Scaling finestScaling() {
    BigDecimal loss = run.settings().epsilon().multiply(BigDecimal.valueOf(incumbent.lower()));
    BigDecimal step = loss.divide(BigDecimal.valueOf(edges), 0, RoundingMode.FLOOR);
    Scaling exact = Scaling.exact(graph, edges);
    long divisor = step.min(BigDecimal.valueOf(DecimalWeights.LARGEST_SUM)).longValueExact();
    return divisor > exact.divisor() ? Scaling.by(graph, edges, divisor) : exact;
  }

  /**
   * Finds the least scaled weight. Limits rise from the target's floor, as cost grows with them.
   */
  private void minimise(Scaling scaling) {
    long limit = scaling.scaled(incumbent.upper());
    long floor = target.floor(scaling.graph(), limit);
    long known = Math.max(0, scaling.scaled(incumbent.lower()) - floor);
    for (long gap = known + 1;
        !incumbent.closed() && floor < limit && gap <= (limit - floor) / 3 * 2;
        gap *= 2) {
      limit = find(scaling.graph(), floor + gap, 1).orElse(limit);
    }
    OptionalLong lightest = OptionalLong.of(limit);
    while (lightest.isPresent() && !incumbent.closed()) {
      lightest = ask(scaling, Math.min(lightest.getAsLong(), scaling.scaled(incumbent.target())));
    }
  }

  /**
   * Finds a witness under the scaled limit and returns its scaled weight, or claims there is none.
   */
  private OptionalLong ask(Scaling scaling, long limit) {
    return decide(
        scaling.graph(),
        limit,
        bits -> {
          long bound = scaling.original(limit, incumbent.upper());
          return new Claim(name, bound, bits, null, target.prover(scaling, bound));
        });
  }

  /** Searches with the next share of the risk, and makes the claim if it finds nothing. */
  private OptionalLong decide(Graph weighted, long limit, IntFunction<Claim> withErrorBits) {
    Risk risk = nextRisk();
    questions++;
    OptionalLong found = find(weighted, limit, risk.bits());
    if (found.isEmpty()) {
      incumbent.claim(withErrorBits.apply(risk.stated(target.sureness(risk.bits()))));
    }
    return found;
  }

  private OptionalLong find(Graph weighted, long limit, double bits) {
    Optional<Witness> found = target.find(weighted, limit, bits);
    found.ifPresent(witness -> incumbent.offer(name, witness));
    return found.stream().mapToLong(witness -> target.weigh(weighted, witness)).findAny();
  }

  /** Each lighter witness raises a new question, unless all weigh the same or any will do. */
  private Risk nextRisk() {
    return graph.uniform() || incumbent.wantsAnyWitness()
        ? run.risk()
        : run.risk().inSeries(questions + 1L);
  }
}
