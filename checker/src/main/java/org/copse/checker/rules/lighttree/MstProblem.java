package org.copse.checker.rules.lighttree;

import java.io.IOException;
import org.copse.checker.proof.Claim;
import org.copse.checker.read.Lines;
import org.copse.checker.read.Problem;
import org.copse.checker.read.Question;

/** {@code p mst n m k}: the lightest tree on k vertices. */
public final class MstProblem extends Problem {
  public MstProblem() {
    super("mst", Weights.NOT_NEGATIVE, Arcs.REFUSED, "s");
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
      return LightTreeClaim.of(setting.graph(), k, setting.from(), Claim.NO_LIMIT);
    }
  }
}
