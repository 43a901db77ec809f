package org.copse.checker.rules.path;

import java.io.IOException;
import org.copse.checker.proof.Claim;
import org.copse.checker.read.Lines;
import org.copse.checker.read.Problem;
import org.copse.checker.read.Question;

/** {@code p path n m k}: the lightest simple path on k vertices. */
public final class PathProblem extends Problem {
  public PathProblem() {
    super("path", Weights.ANY, Arcs.TAKEN, "s", "t");
  }

  @Override
  public Parameters readParameters(Lines header, int n) throws IOException {
    return new Given(n, header.count("k", 1, n));
  }

  private record Given(int n, int k) implements Parameters {
    @Override
    public int mostEdges() {
      return Math.min(k, n) - 1;
    }

    @Override
    public Question ask(Setting setting) {
      return new PathClaim(setting.graph(), k, setting.from(), setting.to(), Claim.NO_LIMIT);
    }
  }
}
