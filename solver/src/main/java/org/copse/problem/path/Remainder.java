package org.copse.problem.path;

import org.copse.portfolio.Incumbent;

/**
 * What is left of a question once the arcs that no lighter path can use are gone. Engines share it.
 */
public final class Remainder {
  private volatile Part now;

  /** A question on a subgraph, and the view that lifts its witnesses and proofs. */
  public record Part(PathQuestion question, Incumbent incumbent) {}

  public Remainder(PathQuestion question, Incumbent incumbent) {
    now = new Part(question, incumbent);
  }

  public Part now() {
    return now;
  }

  public void shrinkTo(PathQuestion question, Incumbent incumbent) {
    now = new Part(question, incumbent);
  }
}
