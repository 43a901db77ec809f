package org.copse.method.sieve;

import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.copse.algebra.Gf16;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Prover;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.sieve.PathTarget;
import org.copse.problem.pattern.PatternQuestion;
import org.copse.problem.pattern.PatternTarget;
import org.copse.problem.subtree.BranchingWalks;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Finds a k-path in O*(2^k) time by Koutis and Williams' idea, in the labelled form of Björklund,
 * Husfeldt, Kaski and Koivisto: summed over all subsets of k labels, the walks that repeat a vertex
 * cancel in characteristic 2, and the paths almost surely do not.
 *
 * <p>A "yes" is certain and yields the path. A "no" is repeated until it is as sure as asked.
 * Patterns, leaves and motifs take the same 2^k evaluations of other circuits.
 */
public final class Sieves {
  public static final String NAME = "sieve";
  private static final String WEIGHTED =
      "algebraic, O*(2^k); exact for small whole weights, within 1+epsilon for any";

  private Sieves() {}

  public static Engine<PathQuestion> forPaths() {
    return Engine.of(
        NAME,
        WEIGHTED,
        false,
        (question, incumbent, run) ->
            question.innerCount() == 0
                ? meter -> PathTarget.joinEnds(question, incumbent)
                : new SieveAttempt(NAME, new PathTarget(question, run), incumbent, run));
  }

  public static Engine<PatternQuestion> forPatterns() {
    return Engine.of(
        NAME,
        WEIGHTED,
        false,
        (question, incumbent, run) ->
            new SieveAttempt(NAME, new PatternTarget(question, run, run.random()), incumbent, run));
  }

  public static Engine<SubtreeQuestion> forSubtrees() {
    return Engine.of(NAME, "algebraic, O*(2^k), over branching walks", false, Decision::new);
  }

  /** Returns the sum-check that no copy is under a limit, which may be {@link Question#NONE}. */
  public static Prover prover(PatternQuestion question, long limit, Run run) {
    PatternTarget target = new PatternTarget(question, run, run.random());
    return limit == Question.NONE
        ? target.prover()
        : target.prover(Scaling.exact(question.graph(), target.edges()), limit);
  }

  public static Prover prover(SubtreeQuestion question, Run run) {
    return BranchingWalks.prover(question, run);
  }

  private record Decision(SubtreeQuestion question, Incumbent incumbent, Run run)
      implements Engine.Attempt {
    /** The shades of a motif double the degree of the label part. */
    private int runs() {
      return Trials.runs(run.risk().bits(), (question.motif() == null ? 1 : 3) * question.k());
    }

    @Override
    public double cost() {
      double gates = BranchingWalks.gates(question);
      return runs() * Sweep.cost(question.k(), new Circuit.Size(gates, 0), Gf16.FIELD)
          + 500 * gates;
    }

    @Override
    public void advance(Meter meter) {
      RandomGenerator random = run.random();
      OptionalLong hit = BranchingWalks.of(question, run).run(random, runs());
      if (hit.isEmpty()) {
        incumbent.claim(
            new Claim(NAME, Question.NONE, run.risk().stated(), null, prover(question, run)));
        return;
      }
      SubtreeQuestion rooted = question.rootedAt((int) hit.getAsLong());
      Predicate<Graph> holds =
          graph -> BranchingWalks.of(rooted.on(graph), run).run(random).isPresent();
      incumbent.offer(NAME, Shrinking.toTree(question.graph(), question.k(), rooted.from(), holds));
    }
  }
}
