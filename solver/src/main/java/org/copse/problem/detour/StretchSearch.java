package org.copse.problem.detour;

import java.util.Arrays;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;

/** Lists the stretches depth first, as the checker does: up to degree^(2k + 1) from each joint. */
public final class StretchSearch extends DistanceLayers {
  private static final String NAME = "branch-and-bound";

  private final int[] path;
  private final int[] nextArc;
  private final int[] deepest;
  private final boolean[] visited;
  private int edges = -1;
  private long work;

  public static Engine<DetourQuestion> engine() {
    return Engine.of(
        NAME,
        "layers by distance, with a depth-first search between them",
        true,
        StretchSearch::new);
  }

  private StretchSearch(DetourQuestion question, Incumbent incumbent, Run run) {
    super(question, incumbent, run);
    path = new int[longest + 1];
    nextArc = new int[longest + 1];
    deepest = new int[longest + 1];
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
  boolean explore(Joint joint) {
    if (edges < 0) {
      edges = 0;
      path[0] = joint.vertex();
      nextArc[0] = graph.firstArc(path[0]);
      deepest[0] = depth[path[0]];
    }
    for (int step = 0; edges >= 0 && step < 16_384; step++, credit -= 8) {
      if (edges == longest || nextArc[edges] == graph.endArc(path[edges])) {
        visited[path[edges--]] = false;
      } else {
        tryNext(joint, graph.head(nextArc[edges]++));
      }
    }
    run.poll();
    return edges < 0;
  }

  private void tryNext(Joint joint, int v) {
    int length = joint.length() + edges + 1;
    if (visited[v] || depth[v] <= depth[path[0]] || length + left[v] > total) {
      return;
    }
    work++;
    path[edges + 1] = v;
    boolean newJoint =
        depth[v] > deepest[edges] && depth[v] < depth[question.to()] && !isKnown(v, length);
    if (newJoint || (v == question.to() && length == total && !incumbent.closed())) {
      report(joint, Arrays.copyOfRange(path, 1, edges + 2));
    }
    if (v != question.to()) {
      visited[v] = true;
      nextArc[++edges] = graph.firstArc(v);
      deepest[edges] = Math.max(deepest[edges - 1], depth[v]);
    }
  }
}
