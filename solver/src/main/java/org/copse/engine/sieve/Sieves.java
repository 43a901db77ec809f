package org.copse.engine.sieve;

import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.copse.algebra.Gf16;
import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.graph.Graph;
import org.copse.problem.PathQuestion;
import org.copse.problem.Question;
import org.copse.problem.SubtreeQuestion;
import org.copse.problem.TreeQuestion;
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
  static final String NAME = "sieve";
  private static final String WEIGHTED =
      "algebraic, O*(2^k); exact for small whole weights, within 1+epsilon for any";

  private Sieves() {}

  public static Engine<PathQuestion> forPaths() {
    return Engine.of(
        NAME,
        WEIGHTED,
        false,
        (question, board, run) ->
            question.innerCount() == 0
                ? budget -> PathTarget.joinEnds(question, board)
                : new SieveAttempt(NAME, new PathTarget(question, run), board, run));
  }

  public static Engine<TreeQuestion> forPatterns() {
    return Engine.of(
        NAME,
        WEIGHTED,
        false,
        (question, board, run) ->
            new SieveAttempt(NAME, new PatternTarget(question, run, run.random()), board, run));
  }

  public static Engine<SubtreeQuestion> forSubtrees() {
    return Engine.of(NAME, "algebraic, O*(2^k), over branching walks", false, Decision::new);
  }

  /** Returns the sum-check that no copy is under a limit, which may be {@link Question#NONE}. */
  public static Prover prover(TreeQuestion question, long limit, Run run) {
    PatternTarget target = new PatternTarget(question, run, run.random());
    return limit == Question.NONE
        ? target.prover()
        : target.prover(Scaling.exact(question.graph(), target.edges()), limit);
  }

  public static Prover prover(SubtreeQuestion question, Run run) {
    return BranchingWalks.prover(question, run);
  }

  private record Decision(SubtreeQuestion question, Board board, Run run)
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
    public void advance(long budget) {
      RandomGenerator random = run.random();
      OptionalLong hit = BranchingWalks.of(question, run).run(random, runs());
      if (hit.isEmpty()) {
        board.claim(
            new Claim(NAME, Question.NONE, run.risk().stated(), null, prover(question, run)));
        return;
      }
      SubtreeQuestion rooted = question.rootedAt((int) hit.getAsLong());
      Predicate<Graph> holds =
          graph -> BranchingWalks.of(rooted.on(graph), run).run(random).isPresent();
      board.offer(NAME, Shrinking.toTree(question.graph(), question.k(), rooted.from(), holds));
    }
  }
}
