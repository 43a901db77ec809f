package org.copse.checker.rules.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/** Bounds the longest path inside each part of a graph: by its size, or by a nested proof. */
final class PartBounds {
  private PartBounds() {}

  /** Reads {@code groups} parts lines, each with its proof, and returns each part's bound. */
  static int[] bounds(List<int[]> parts, long groups, PathClaim claim, ProofDriver proof) {
    int[] bounds = parts.stream().mapToInt(part -> part.length).toArray();
    if (groups == 0) {
      return bounds; // Numbering the parts would take longer than the rest of the rule.
    }
    int[][] sorted = parts.stream().map(int[]::clone).toArray(int[][]::new);
    Arrays.stream(sorted).forEach(Arrays::sort);
    Integer[] byNumber = IntStream.range(0, sorted.length).boxed().toArray(Integer[]::new);
    Arrays.sort(byNumber, (a, b) -> Arrays.compare(sorted[a], sorted[b]));

    for (long group = 0; group < groups; group++) {
      Step step = proof.next("parts");
      int bound = (int) step.number(1, claim.k() - 1L);
      List<int[]> members = new ArrayList<>();
      long size = 0;
      do {
        int part = byNumber[step.index(sorted.length)];
        step.require(bound < bounds[part], "a part has this bound already");
        bounds[part] = bound;
        members.add(sorted[part]);
        for (int v : sorted[part]) {
          size += 1 + Math.min(claim.graph().degree(v), sorted[part].length);
        }
      } while (step.hasArgument());
      proof.meter().chargeSort(size);
      Graph union = claim.graph().induced(members);
      proof.prove(new PathClaim(union, bound + 1, Question.FREE, Question.FREE, Claim.NO_LIMIT));
    }
    return bounds;
  }
}
