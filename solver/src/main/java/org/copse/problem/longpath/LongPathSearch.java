package org.copse.problem.longpath;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Depth-first branch and bound over all simple paths, pruned by reachability.
 *
 * <p>A path can only go on through vertices that its end reaches without touching it. So it is
 * dropped if those are too few, or if it may end at none of them. A cycle is sought as a path from
 * its lowest vertex to one with an arc back, and that vertex is then deleted. The worst case is n!
 * paths, each with a breadth-first search, in O(n) space.
 *
 * <p>The proof is the number of paths. The checker's replay makes the same search, so the order of
 * the paths and the rule for dropping them are part of the proof format.
 */
final class LongPathSearch implements Engine.Attempt {
  private static final String NAME = "branch-and-bound";

  /** One path in so many polls, or each of them if its search may meet a large graph. */
  private static final int POLL_PERIOD = 64;

  private static final int LARGE_GRAPH = 10_000;

  private static final int STEP_COST = 5;
  private static final int VERTEX_COST = 6;
  private static final int ARC_COST = 2;

  private final LongPathQuestion question;
  private final Incumbent incumbent;
  private final Run run;

  /** With only the last end given, the search starts there, in the reversed graph. */
  private final boolean backwards;

  private final Graph graph;
  private final int from;
  private final int to;
  private final int[] path;

  /** For each position of the path, the arc to try next. */
  private final int[] nextArc;

  private final int[] queue;

  /** The vertices on the path, and those whose cycles have all been tried. */
  private final boolean[] visited;

  private final boolean[] mayEnd;
  private int start = -1;
  private int length;
  private long paths;

  static Engine<LongPathQuestion> engine() {
    return Engine.of(
        NAME,
        "depth-first search, pruned by what a path can still reach",
        true,
        LongPathSearch::new);
  }

  private LongPathSearch(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    backwards = question.from() == Question.FREE && question.to() != Question.FREE;
    graph = backwards ? question.graph().reversed() : question.graph();
    from = backwards ? question.to() : question.from();
    to = backwards ? Question.FREE : question.to();
    path = new int[graph.n()];
    nextArc = new int[graph.n()];
    queue = new int[graph.n()];
    visited = new boolean[graph.n()];
    mayEnd = new boolean[graph.n()];
    IntStream.range(0, graph.n())
        .forEach(v -> mayEnd[v] = !question.cycle() && (to == Question.FREE || v == to));
  }

  @Override
  public void advance(Meter meter) {
    while (meter.hasCredit() && !incumbent.closed()) {
      meter.charge(STEP_COST);
      if (length > 0) {
        tryNextArc(meter);
      } else if (start < graph.n()) {
        tryNextStart(meter);
      } else {
        long limit = question.limitFor(question.needed(incumbent.target()));
        incumbent.claim(Claim.proved(NAME, limit, Proof.of("replay " + paths)));
        return;
      }
    }
  }

  private void tryNextArc(Meter meter) {
    int last = path[length - 1];
    int arc = nextArc[length - 1]++;
    if (arc == graph.endArc(last)) {
      visited[last] = false;
      length--;
    } else if (!visited[graph.head(arc)]) {
      extend(graph.head(arc), meter);
    }
  }

  private void tryNextStart(Meter meter) {
    if (start >= 0 && question.cycle()) {
      visited[start] = true;
      markWaysBack(false);
    }
    start++;
    if (start < graph.n() && (from == Question.FREE || from == start)) {
      if (question.cycle()) {
        markWaysBack(true);
      }
      extend(start, meter);
    }
  }

  /** Allows or forbids the path to end at the vertices that have an arc to its start. */
  private void markWaysBack(boolean open) {
    Graph incoming = graph.reversed();
    for (int arc = incoming.firstArc(start); arc < incoming.endArc(start); arc++) {
      mayEnd[incoming.head(arc)] = open;
    }
  }

  /** Tries the path with one more vertex, and keeps that vertex if the path is worth going on. */
  private void extend(int v, Meter meter) {
    if (++paths % POLL_PERIOD == 0 || graph.n() > LARGE_GRAPH) {
      run.poll();
    }
    path[length] = v;
    if (mayEnd[v] && length + 1 >= question.needed(incumbent.upper())) {
      offer(Arrays.copyOf(path, length + 1));
    }
    visited[v] = true;
    if (reachesEnough(v, question.needed(incumbent.target()) - length, meter)) {
      nextArc[length++] = graph.firstArc(v);
    } else {
      visited[v] = false;
    }
  }

  private void offer(int[] witness) {
    if (backwards) {
      Ints.reverse(witness);
    }
    incumbent.offer(NAME, witness);
  }

  /**
   * Whether v reaches so many unvisited vertices, itself counted, and among the others one to end
   * at. No way leads beyond the given last end.
   */
  private boolean reachesEnough(int v, int missing, Meter meter) {
    queue[0] = v;
    int reached = 1;
    boolean canEnd = false;
    for (int i = 0; i < reached && !(canEnd && reached >= missing); i++) {
      int tail = queue[i];
      for (int arc = graph.firstArc(tail); tail != to && arc < graph.endArc(tail); arc++) {
        int u = graph.head(arc);
        if (!visited[u]) {
          visited[u] = true;
          canEnd |= mayEnd[u];
          queue[reached++] = u;
        }
      }
      meter.charge(VERTEX_COST + (long) ARC_COST * graph.degree(tail));
    }
    for (int i = 1; i < reached; i++) {
      visited[queue[i]] = false;
    }
    return canEnd && reached >= missing;
  }
}
