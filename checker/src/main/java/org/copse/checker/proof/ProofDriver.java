package org.copse.checker.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Walks the proof of any problem. It keeps a stack of open claims, and each line replaces the top
 * one by claims that imply it. When none is left, the first holds.
 */
public final class ProofDriver {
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

  public ProofDriver(List<Step> steps, long maxWork) {
    this.steps = new ArrayDeque<>(steps);
    meter = new Meter(maxWork);
    declarable = maxWork;
  }

  public Meter meter() {
    return meter;
  }

  public boolean isEmpty() {
    return steps.isEmpty();
  }

  /**
   * Consumes the lines that prove one claim, or throws. The outermost call must use up the proof. A
   * rule calls this itself only where its own lines go on after a nested proof, and such calls go
   * no deeper than a fixed bound.
   */
  public void prove(Claim whole) {
    if (++depth > DEEPEST_NESTING) {
      throw new Rejected("proofs are nested more than " + DEEPEST_NESTING + " deep");
    }
    Deque<Claim> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      List<? extends Claim> rest = applyNextLine(open.pop().normalized(meter));
      for (int i = rest.size() - 1; i >= 0; i--) {
        open.push(rest.get(i));
      }
    }
    if (--depth == 0 && !steps.isEmpty()) {
      throw next().error("the proof is complete before this line");
    }
  }

  /**
   * Each line pays for a few passes over its graph, with sorts and copies. A rule that does more
   * pays for that itself, and so does a rule called count if it reads more than the sizes.
   */
  private List<? extends Claim> applyNextLine(Claim claim) {
    Step step = next();
    if (!step.rule().equals("count")) {
      meter.chargeCopy(claim.graph());
    }
    claim.admit(step, this);
    try {
      List<? extends Claim> rest = claim.rules().apply(step, claim, this);
      step.end();
      return rest;
    } catch (ArithmeticException e) {
      throw step.error("a sum leaves the range of 64 bits");
    }
  }

  /** Reads the work that a step declares. */
  public DeclaredWork declaredWork(Step step) {
    long declared = step.number(0, MOST_WORK);
    declare(declared);
    return new DeclaredWork(step, declared);
  }

  /** Counts work that a step declares, or that the format fixes, against what the user allows. */
  public void declare(long work) {
    declarable -= work;
    if (declarable < 0) {
      throw new TooMuchWork("the proof declares more work than --max-work allows");
    }
  }

  /** Records that a rule could pass a false claim by chance. */
  void takeChance() {
    restsOnChance = true;
  }

  public boolean restsOnChance() {
    return restsOnChance;
  }

  public boolean nextIs(String rule) {
    return !steps.isEmpty() && steps.element().rule().equals(rule);
  }

  public Step next(String rule) {
    Step step = next();
    step.require(step.rule().equals(rule), "expected the rule " + rule);
    return step;
  }

  public Step next() {
    if (steps.isEmpty()) {
      throw new Rejected("the proof ends too early");
    }
    // The header is free, so that a proof for another instance is INVALID under any allowance.
    boolean header = nextIs("proof") || nextIs("round-down");
    meter.charge(header ? 0 : LINE + (long) ARGUMENT * steps.element().argumentsLeft());
    return steps.remove();
  }
}
