package org.copse.method.sieve;

import com.google.common.math.LongMath;
import org.copse.graph.DecimalWeights;
import org.copse.graph.Graph;
import org.copse.question.Proof;

/**
 * A graph with the least weight taken off every arc and the rest divided, rounding down. Every
 * witness has k - 1 arcs, so a bound on the scaled graph is a bound on the original.
 *
 * @param base what was taken off each witness
 */
public record Scaling(Graph graph, long base, long divisor) {
  static Scaling by(Graph original, int edges, long divisor) {
    long least = original.minWeight();
    return new Scaling(
        original.withWeights(weight -> (weight - least) / divisor), least * edges, divisor);
  }

  /** Returns the coarsest scaling that loses nothing. */
  public static Scaling exact(Graph graph, int edges) {
    long divisor = 0;
    for (int arc = 0; arc < graph.arcCount() && divisor != 1; arc++) {
      divisor = LongMath.gcd(divisor, graph.weight(arc) - graph.minWeight());
    }
    return by(graph, edges, divisor == 0 ? 2 * DecimalWeights.LARGEST_SUM : divisor);
  }

  /** Returns the least scaled limit that implies this original one. */
  public long scaled(long limit) {
    return -Math.floorDiv(base - limit, divisor);
  }

  /** Returns the highest original limit, up to the cap, that a scaled limit implies. */
  long original(long scaledLimit, long cap) {
    return scaledLimit >= scaled(cap) ? cap : base + scaledLimit * divisor;
  }

  public Proof step() {
    return Proof.of("rescale " + divisor);
  }
}
