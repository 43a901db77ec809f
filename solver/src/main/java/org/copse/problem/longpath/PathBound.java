package org.copse.problem.longpath;

import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Probe;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Bounds the longest witness by cheap proofs about paths of exact sizes.
 *
 * <p>A path or cycle on at least k vertices holds a path on exactly k, with the same start. So a
 * proof that there is no such path bounds all witnesses. Each turn bisects for the smallest k that
 * its work can rule out.
 */
record PathBound(LongPathQuestion question, Incumbent incumbent, Run run)
    implements Engine.Attempt {
  /** The most sizes that one turn tries. Each gets an equal part of it. */
  private static final int BISECTIONS = 12;

  /** The work for each vertex and arc of presolving so many questions, which cannot pause. */
  private static final double SET_UP_COST = 20_000;

  @Override
  public double cost() {
    return SET_UP_COST * question.graph().size();
  }

  @Override
  public void advance(Meter meter) {
    long workForEach = meter.takeAll() / BISECTIONS;
    int low = question.needed(incumbent.target());
    int high = question.k() == 0 ? (int) -incumbent.lower() : low;
    for (int i = 0; i < BISECTIONS && low <= high && !incumbent.closed(); i++) {
      int size = (low + high) >>> 1;
      if (rulesOut(size, workForEach)) {
        high = size - 1;
      } else {
        low = size + 1;
      }
    }
  }

  /** Claims that no witness has so many vertices, if that can be proved with this much work. */
  private boolean rulesOut(int size, long work) {
    PathQuestion path = ExactLengths.relaxed(question, size);
    Probe probe = Probe.of(path, own -> Plan.provingSearchOf(path, own, run), run);
    probe.advance(work);
    Claim claim = probe.incumbent().state().proved();
    if (claim.limit() != Question.NONE) {
      return false;
    }
    incumbent.claim(claim.after(Proof.of("path")).withLimit(question.limitFor(size)));
    return true;
  }
}
