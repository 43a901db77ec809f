package org.copse.problem.path.structure;

import org.copse.question.Proof;

/**
 * A proof that no path has more than {@code longest} vertices.
 *
 * @param rule the proof, unless it is a replay or the graph has no more vertices than that
 * @param replayNodes the nodes of the replay, or -1. Replays of several parts add up to one.
 */
record LengthBound(int longest, Proof rule, long replayNodes) {
  static LengthBound bySize(int size) {
    return new LengthBound(size, Proof.EMPTY, -1);
  }

  LengthBound min(LengthBound other) {
    return other.longest < longest ? other : this;
  }
}
