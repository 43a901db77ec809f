package org.copse.checker.rules.tour;

import java.io.IOException;
import org.copse.checker.proof.Claim;
import org.copse.checker.read.Lines;
import org.copse.checker.read.Problem;
import org.copse.checker.read.Question;

/** {@code p tour n m [k]}: the lightest simple cycle on k vertices, or without k on all. */
public final class TourProblem extends Problem {
  public TourProblem() {
    super("tour", Weights.ANY, Arcs.TAKEN, "s");
  }

  @Override
  public Parameters readParameters(Lines header, int n) throws IOException {
    return new Given(n, header.hasToken() ? header.count("k", 1, n) : n);
  }

  private record Given(int n, int k) implements Parameters {
    @Override
    public int mostEdges() {
      return Math.min(k, n);
    }

    @Override
    public Question ask(Setting setting) {
      return new TourClaim(setting.graph(), k, setting.from(), setting.directed(), Claim.NO_LIMIT);
    }
  }
}
