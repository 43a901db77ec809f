package org.copse.checker.rules.longpath;

import java.io.IOException;
import org.copse.checker.read.Lines;
import org.copse.checker.read.Problem;
import org.copse.checker.read.Question;

/** {@code p cycle n m [k]}: a simple cycle on k vertices or more, or without k the longest. */
public final class CycleProblem extends Problem {
  public CycleProblem() {
    super("cycle", Weights.IGNORED, Arcs.TAKEN);
  }

  @Override
  public Parameters readParameters(Lines header, int n) throws IOException {
    return new Given(n, header.hasToken() ? header.count("k", 1, n) : 0);
  }

  private record Given(int n, int k) implements Parameters {
    @Override
    public int mostEdges() {
      return n;
    }

    @Override
    public Question ask(Setting setting) {
      return new LongPathClaim(
          setting.graph(), k, Question.FREE, Question.FREE, true, setting.directed());
    }
  }
}
