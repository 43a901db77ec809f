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

  private final Deque<Step> steps;
  private long allowance;
  private int depth;
  private boolean restsOnChance;

  ProofChecker(List<Step> steps, long maxWork) {
    this.steps = new ArrayDeque<>(steps);
    allowance = maxWork;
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
      Step step = next();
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
    spend(declared);
    return new Work(step, declared);
  }

  /** Counts work against what the user allows. */
  void spend(long work) {
    allowance -= work;
    if (allowance < 0) {
      throw new TooMuchWork();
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
    return steps.remove();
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

  /** The proof may be right, but the user did not allow the time. */
  static final class TooMuchWork extends RuntimeException {}
}
