package org.copse.checker.rules.longpath;

import java.io.IOException;
import org.copse.checker.read.Lines;
import org.copse.checker.read.Problem;
import org.copse.checker.read.Question;

/** {@code p longest n m [k]}: a simple path on k vertices or more, or without k the longest. */
public final class LongestProblem extends Problem {
  public LongestProblem() {
    super("longest", Weights.IGNORED, Arcs.TAKEN, "s", "t");
  }

  @Override
  public Parameters readParameters(Lines header, int n) throws IOException {
    return new Given(n, header.hasToken() ? header.count("k", 1, n) : 0);
  }

  private record Given(int n, int k) implements Parameters {
    @Override
    public int mostEdges() {
      return n - 1;
    }

    @Override
    public Question ask(Setting setting) {
      return new LongPathClaim(
          setting.graph(), k, setting.from(), setting.to(), false, setting.directed());
    }
  }
}
