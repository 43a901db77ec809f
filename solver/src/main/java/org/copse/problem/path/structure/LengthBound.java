package org.copse.problem.path.structure;

import org.copse.question.Proof;

/**
 * A proof that no path has more than {@code longest} vertices.
 *
 * @param rule the proof, unless it is a replay or the graph has no more vertices than that
 * @param replayNodes the nodes of the replay, or -1. Replays of several parts add up to one.
 */
record LengthBound(int longest, Proof rule, long replayNodes) {
  private static final long NO_REPLAY = -1;

  static LengthBound bySize(int size) {
    return new LengthBound(size, Proof.EMPTY, NO_REPLAY);
  }

  static LengthBound byRule(int longest, Proof rule) {
    return new LengthBound(longest, rule, NO_REPLAY);
  }

  static LengthBound byReplay(int longest, long nodes) {
    return new LengthBound(longest, Proof.EMPTY, nodes);
  }

  boolean isReplay() {
    return replayNodes != NO_REPLAY;
  }

  LengthBound min(LengthBound other) {
    return other.longest < longest ? other : this;
  }
}
