package org.copse.checker.proof;

/** What is left of the work that a step declared. */
public final class DeclaredWork {
  private final Step step;
  private long left;

  DeclaredWork(Step step, long declared) {
    this.step = step;
    left = declared;
  }

  public void spend(long amount) {
    left -= amount;
    step.require(left >= 0, "the check takes more work than declared");
  }

  long left() {
    return left;
  }
}
