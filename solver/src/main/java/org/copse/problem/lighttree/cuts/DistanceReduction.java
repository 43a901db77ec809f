package org.copse.problem.lighttree.cuts;

import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Reduction;

/**
 * Deletes the edges that are too heavy, or too far from the root, for a tree under a limit. This is
 * reduced-cost fixing with all multipliers 0, so it needs no relaxation and no rule of its own.
 */
public final class DistanceReduction {
  private DistanceReduction() {}

  /** Returns the trimmed part of a question that a tree under the limit can use. */
  public static Reduction<MstQuestion> under(MstQuestion question, long limit) {
    Reduction<MstQuestion> trimmed = question.trimmed();
    MstQuestion rest = trimmed.question();
    if (rest.graph().n() == 0 || rest.k() == 1) {
      return trimmed;
    }
    DualBound zero = DualBound.zero(rest);
    return trimmed.then(zero.reduction(zero.survivors(limit), limit));
  }
}
