package org.copse.checker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a proof: a header, then reductions, each of which replaces the claim by one that implies
 * it, then one rule that closes the claim and may rest on proofs of its own.
 */
final class ProofChecker {
  private static final int DEEPEST_NESTING = 64;
  private static final long MOST_WORK = 10_000_000_000_000L;

  /** The price of setting a rule going, however small its graph. */
  private static final int LINE = 64;

  /** The price of parsing a number and looking up what it names. */
  private static final int ARGUMENT = 16;

  private final Deque<Step> steps;
  private final Meter meter;

  /** What the proof may still declare. The meter has an allowance of its own, of the same size. */
  private long declarable;

  private int depth;
  private boolean restsOnChance;

  ProofChecker(List<Step> steps, long maxWork) {
    this.steps = new ArrayDeque<>(steps);
    meter = new Meter(maxWork);
    declarable = maxWork;
  }

  Meter meter() {
    return meter;
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Returns normally only if the proof shows that no witness costs less than the limit. */
  void check(Question question, long limit) {
    question.refute(limit, this);
    if (!steps.isEmpty()) {
      next().require(false, "the proof is complete before this line");
    }
  }

  /** Consumes the steps that prove one claim. */
  void prove(Claim original) {
    if (++depth > DEEPEST_NESTING) {
      throw new Rejected("proofs are nested more than " + DEEPEST_NESTING + " deep");
    }
    Claim claim = original;
    while (claim != null) {
      Step step = nextOn(claim.graph());
      claim = apply(step, claim);
      step.end();
    }
    depth--;
  }

  /** Returns what is left to prove after this step, or null for nothing. */
  private @Nullable Claim apply(Step step, Claim claim) {
    // With k <= n, no sum of k - 1 weights overflows.
    step.require(
        claim.k() <= claim.graph().n() || step.rule().equals("count"),
        "fewer than k vertices are left, so the rule to use is count");
    return switch (step.rule()) {
      case "reach" -> Reductions.reach(claim);
      case "components" -> Reductions.components(claim);
      case "twins" -> Reductions.twins(claim);
      case "route" -> Reductions.route(step, claim);
      case "rescale" -> Reductions.rescale(step, claim);
      case "prune" -> Prune.apply(step, claim, this);
      default -> {
        close(step, claim);
        yield null;
      }
    };
  }

  private void close(Step step, Claim claim) {
    switch (step.rule()) {
      case "count" -> Counting.count(step, claim);
      case "parity" -> Counting.parity(step, claim);
      case "lightest-edges" -> Counting.lightestEdges(step, claim);
      case "separator" -> Separator.check(step, claim, this);
      case "blocks" -> BlockTree.check(step, claim, this);
      case "condensation" -> Condensation.check(step, claim, this);
      case "walks" -> WalkTable.closeAlone(step, claim, this);
      case "replay" -> new Replay(step, claim, this).check();
      case "sum-check" ->
          SumCheck.check(step, new WalkPolynomial(step, claim), claim.digest(), this);
      default -> step.require(false, "no such rule may stand here");
    }
  }

  /** Reads the work that a step declares. */
  Work declaredWork(Step step) {
    long declared = step.number(0, MOST_WORK);
    declare(declared);
    return new Work(step, declared);
  }

  /** Counts work that a step declares, or that the format fixes, against what the user allows. */
  void declare(long work) {
    declarable -= work;
    if (declarable < 0) {
      throw new TooMuchWork("the proof declares more work than --max-work allows");
    }
  }

  /** Records that a rule could pass a false claim by chance. */
  void takeChance() {
    restsOnChance = true;
  }

  boolean restsOnChance() {
    return restsOnChance;
  }

  boolean nextIs(String rule) {
    return !steps.isEmpty() && steps.element().rule().equals(rule);
  }

  Step next(String rule) {
    Step step = next();
    step.require(step.rule().equals(rule), "expected the rule " + rule);
    return step;
  }

  Step next() {
    if (steps.isEmpty()) {
      throw new Rejected("the proof ends too early");
    }
    // The header is free, so that a proof for another instance is INVALID under any allowance.
    boolean header = nextIs("proof") || nextIs("round-down");
    meter.charge(header ? 0 : LINE + (long) ARGUMENT * steps.element().argumentsLeft());
    return steps.remove();
  }

  /**
   * Returns the next step, having paid for a few passes over the graph that it works on, with sorts
   * and copies. A rule that does more pays for that itself. The rule count reads only the sizes.
   */
  Step nextOn(Graph graph) {
    Step step = next();
    if (!step.rule().equals("count")) {
      meter.chargeCopy(graph);
    }
    return step;
  }

  /** What is left of the work that a step declared. */
  static final class Work {
    private final Step step;
    private long left;

    Work(Step step, long declared) {
      this.step = step;
      left = declared;
    }

    void spend(long amount) {
      left -= amount;
      step.require(left >= 0, "the check takes more work than declared");
    }

    long left() {
      return left;
    }
  }

  /** The proof may be right, but the time or the memory to check it is lacking. */
  static final class TooMuchWork extends RuntimeException {
    TooMuchWork(String reason) {
      super(reason);
    }
  }
}
