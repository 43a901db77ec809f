package org.copse.portfolio;

import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;

/**
 * How one question is solved. A plan has presolved it, and its attempts report in the original
 * terms.
 */
public interface Plan {
  /** Starts the engine that the settings name, or else the portfolio. */
  Engine.Attempt search(Incumbent incumbent);

  /** Starts the methods whose every claim comes with a proof that cannot be wrong by chance. */
  default Engine.Attempt provingSearch(Incumbent incumbent) {
    return Engine.Attempt.once(() -> {});
  }

  /** Returns the sum-check that no witness is under a limit. */
  default Prover prover(long limit) {
    return Prover.NONE;
  }

  static Plan of(Question question, Run run) {
    return SolvableProblem.of(question).plan(question, run);
  }

  /** Starts {@link #search} on a question that another one was reduced to. */
  static Engine.Attempt searchOf(Question question, Incumbent incumbent, Run run) {
    return of(question, run).search(incumbent);
  }

  static Engine.Attempt provingSearchOf(Question question, Incumbent incumbent, Run run) {
    return of(question, run).provingSearch(incumbent);
  }

  /**
   * Claims that the numbers alone rule a witness out, and returns the attempt with nothing to do.
   */
  static Engine.Attempt counted(Incumbent incumbent) {
    incumbent.claim(Claim.proved("counting", Question.NONE, Proof.of("count")));
    return meter -> {};
  }
}
