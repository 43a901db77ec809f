package org.copse.toy.checker;

import java.util.Arrays;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Gf64;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.Polynomial;

/** One monomial for each centre and each way to pick a neighbour of it for every ray. */
record StarPolynomial(StarClaim claim) implements Polynomial {
  @Override
  public int labels() {
    return claim.rays();
  }

  @Override
  public long work() {
    return claim.graph().size() * claim.rays();
  }

  @Override
  public long evaluate(byte[] seed, long[] point, Meter meter) {
    Graph graph = claim.graph();
    int rays = claim.rays();
    long[][] words = new long[graph.n()][];
    Arrays.setAll(words, v -> Polynomial.draw(Graph.sha256(), seed, v, 2 * rays + 1, meter));
    long total = 0;
    for (int centre = 0; centre < graph.n(); centre++) {
      long picks = words[centre][2 * rays];
      for (int ray = 0; ray < rays; ray++) {
        long choices = 0;
        for (int arc = graph.first()[centre]; arc < graph.first()[centre + 1]; arc++) {
          long[] own = words[graph.head()[arc]];
          choices ^= Gf64.multiply(own[rays + ray], Polynomial.linear(own, point, meter));
        }
        picks = Gf64.multiply(picks, choices);
      }
      total ^= picks;
    }
    return total;
  }
}
