package org.copse.checker.proof;

import org.copse.checker.graph.Graph;

/** A statement that a graph has no witness of some kind. A proof starts from one, and closes it. */
public interface Claim {
  /** The weight limit of a claim that there is no witness at all. */
  long NO_LIMIT = Long.MAX_VALUE;

  Graph graph();

  /** Returns the rules that may stand where this claim is open. */
  Rules<?> rules();

  /**
   * Returns an equivalent claim of the same type, which is the one that the next line speaks of.
   */
  default Claim normalized(Meter meter) {
    return this;
  }

  /** Sees each line before its rule does, and throws if the line may not stand here. */
  default void admit(Step step, ProofDriver proof) {}
}
