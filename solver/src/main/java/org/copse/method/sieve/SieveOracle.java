package org.copse.method.sieve;

import java.util.Optional;
import org.copse.graph.Graph;
import org.copse.portfolio.Prover;
import org.copse.question.Question;
import org.copse.question.Witness;

/**
 * The decision procedure that {@link SieveAttempt} optimises with: it finds a witness of one
 * question under a weight limit, in graphs that differ from the question's only in their weights.
 *
 * <p>Every witness has the same number of edges. A limit of {@link Question#NONE} asks for any
 * witness. Under any other, the weights are not negative.
 */
public interface SieveOracle {
  Graph graph();

  /** Returns the edges of a witness. */
  int edges();

  /** Returns the estimated cost of being this sure that no witness is under the limit. */
  double cost(Graph weighted, long limit, double bits);

  /**
   * Returns a weight that no witness is under, or {@link Question#NONE} if none is under the limit.
   */
  long floor(Graph weighted, long limit);

  /**
   * Returns a witness under the limit, which may be {@link Question#NONE}. It misses one with
   * probability at most 2^-bits.
   */
  Optional<Witness> find(Graph weighted, long limit, double bits);

  /** Returns how sure a search that was asked for so many bits really is. */
  default double sureness(double bits) {
    return bits;
  }

  /** Returns a witness's weight in such a graph. */
  long weigh(Graph weighted, Witness witness);

  /** Returns the prover of the claim that there is no witness. */
  Prover prover();

  /** Returns the prover of the claim that none is under a limit, in the units before scaling. */
  Prover prover(Scaling scaling, long limit);
}
