package org.copse.checker.rules.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;

/**
 * A set S of vertices cuts any path into at most |S| + 1 segments, one fewer for each end in S. A
 * segment lies in one component of the rest and is no longer than that component's bound, and the
 * segments in one component together are no larger than it.
 */
final class Separator {
  private Separator() {}

  static void check(Step step, PathClaim claim, ProofDriver proof) {
    long groups = step.number(0, claim.graph().n());
    boolean[] removed = new boolean[claim.graph().n()];
    long longest = 0;
    int segments = 1;
    while (step.hasArgument()) {
      int v = step.index(removed.length);
      step.require(!removed[v], "a vertex is listed twice");
      removed[v] = true;
      longest++;
      segments += v == claim.from() || v == claim.to() ? 0 : 1;
    }
    List<int[]> pieces = claim.graph().components(removed);
    int[] bounds = PartBounds.bounds(pieces, groups, claim, proof);
    List<Integer> lengths = new ArrayList<>();
    for (int i = 0; i < bounds.length; i++) {
      for (int left = pieces.get(i).length; left > 0; left -= bounds[i]) {
        lengths.add(Math.min(left, bounds[i]));
      }
    }
    lengths.sort(Comparator.reverseOrder());
    longest += lengths.stream().limit(segments).mapToLong(length -> length).sum();
    step.require(longest < claim.k(), "it leaves room for " + longest + " vertices");
  }
}
