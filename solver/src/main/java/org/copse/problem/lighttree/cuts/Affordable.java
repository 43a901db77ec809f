package org.copse.problem.lighttree.cuts;

import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Reduction;

/**
 * The reduction that needs no multipliers: it deletes what is too heavy, or too far from the root.
 */
public final class Affordable {
  private Affordable() {}

  /** Returns the trimmed part of a question that a tree under the limit can use. */
  public static Reduction<MstQuestion> part(MstQuestion question, long limit) {
    Reduction<MstQuestion> trimmed = question.trimmed();
    MstQuestion rest = trimmed.question();
    if (rest.graph().n() == 0 || rest.k() == 1) {
      return trimmed;
    }
    Dual zero = Dual.zero(rest);
    return trimmed.then(zero.reduction(zero.survivors(limit), limit));
  }
}
