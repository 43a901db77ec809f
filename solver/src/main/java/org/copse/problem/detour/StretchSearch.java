package org.copse.problem.detour;

import java.util.Arrays;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Lists the stretches from each joint depth first, as the checker does, so its count of steps is
 * the proof.
 *
 * <p>A stretch stays deeper than its joint, and near enough to the end to arrive in time. A vertex
 * that is deeper than all before it may be the next joint. That takes up to degree^(2k + 1) steps
 * from each joint, but far fewer on roads.
 */
final class StretchSearch extends DistanceLayers {
  private static final String NAME = "branch-and-bound";
  private static final int STEPS_BETWEEN_POLLS = 16_384;

  /** The estimated nanoseconds to try one arc. */
  private static final long STEP_COST = 8;

  private final int[] path;
  private final int[] nextArc;

  /** The deepest layer up to each place of the path. */
  private final int[] deepest;

  private final boolean[] visited;

  /** The edges of the path so far, or -1 between two joints. */
  private int edges = -1;

  private long work;

  static Engine<DetourQuestion> engine() {
    return Engine.of(
        NAME,
        "layers by distance, with a depth-first search between them",
        true,
        StretchSearch::new);
  }

  private StretchSearch(DetourQuestion question, Incumbent incumbent, Run run) {
    super(question, incumbent, run);
    path = new int[longestStretch + 1];
    nextArc = new int[longestStretch + 1];
    deepest = new int[longestStretch + 1];
    visited = new boolean[graph.n()];
  }

  @Override
  String name() {
    return NAME;
  }

  @Override
  Claim refutation() {
    return Claim.proved(NAME, Question.NONE, Proof.of("stretches " + work));
  }

  @Override
  boolean explore(Joint joint, Meter meter) {
    if (edges < 0) {
      edges = 0;
      path[0] = joint.vertex();
      nextArc[0] = graph.firstArc(path[0]);
      deepest[0] = depth[path[0]];
    }
    int steps = 0;
    for (; edges >= 0 && steps < STEPS_BETWEEN_POLLS; steps++) {
      if (edges == longestStretch || nextArc[edges] == graph.endArc(path[edges])) {
        visited[path[edges--]] = false;
      } else {
        tryNext(joint, graph.head(nextArc[edges]++));
      }
    }
    meter.charge(STEP_COST * steps);
    run.poll();
    return edges < 0;
  }

  private void tryNext(Joint joint, int v) {
    int length = joint.length() + edges + 1;
    if (visited[v] || depth[v] <= depth[path[0]] || length + toEnd[v] > detourEdges) {
      return;
    }
    work++;
    path[edges + 1] = v;
    boolean newJoint =
        depth[v] > deepest[edges] && depth[v] < depth[question.to()] && !isKnown(v, length);
    if (newJoint || (v == question.to() && length == detourEdges && !incumbent.closed())) {
      report(joint, Arrays.copyOfRange(path, 1, edges + 2));
    }
    if (v != question.to()) {
      visited[v] = true;
      nextArc[++edges] = graph.firstArc(v);
      deepest[edges] = Math.max(deepest[edges - 1], depth[v]);
    }
  }
}
