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
 * Extends every path, as the checker's replay does, and drops one that cannot reach enough
 * unvisited vertices or the way to its end. The worst case is n!.
 */
public final class LongPathSearch implements Engine.Attempt {
  private static final String NAME = "branch-and-bound";

  private final LongPathQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final boolean backwards;
  private final Graph graph;
  private final int from;
  private final int to;
  private final int[] path;
  private final int[] nextArc;
  private final int[] queue;
  private final boolean[] visited;
  private final boolean[] mayEnd;
  private int start = -1;
  private int length;
  private long work;
  private long credit;

  public static Engine<LongPathQuestion> engine() {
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
    long budget = meter.takeAll();
    for (credit = Math.min(Run.UNLIMITED, credit + budget);
        credit > 0 && !incumbent.closed();
        credit -= 5) {
      if (length > 0) {
        int last = path[length - 1];
        if (nextArc[length - 1] == graph.endArc(last)) {
          visited[last] = false;
          length--;
        } else if (!visited[graph.head(nextArc[length - 1]++)]) {
          extend(graph.head(nextArc[length - 1] - 1));
        }
      } else if (!nextStart()) {
        long limit = question.limitFor(question.needed(incumbent.target()));
        incumbent.claim(Claim.proved(NAME, limit, Proof.of("replay " + work)));
        return;
      }
    }
  }

  private boolean nextStart() {
    if (start >= 0 && start < graph.n() && question.cycle()) {
      visited[start] = true;
      markWaysBack(false);
    }
    start = Math.min(graph.n(), start + 1);
    if (start < graph.n() && (from == Question.FREE || from == start)) {
      markWaysBack(true);
      extend(start);
    }
    return start < graph.n();
  }

  private void markWaysBack(boolean open) {
    Graph incoming = graph.reversed();
    for (int arc = incoming.firstArc(start);
        question.cycle() && arc < incoming.endArc(start);
        arc++) {
      mayEnd[incoming.head(arc)] = open;
    }
  }

  private void extend(int v) {
    if (++work % 64 == 0 || graph.n() > 10_000) {
      run.poll();
    }
    path[length] = v;
    if (mayEnd[v] && length + 1 >= question.needed(incumbent.upper())) {
      int[] witness = Arrays.copyOf(path, length + 1);
      if (backwards) {
        Ints.reverse(witness);
      }
      incumbent.offer(NAME, witness);
    }
    visited[v] = true;
    int missing = question.needed(incumbent.target()) - length;
    queue[0] = v;
    int size = 1;
    boolean ends = false;
    for (int i = 0; i < size && !(ends && size >= missing); i++) {
      for (int arc = graph.firstArc(queue[i]);
          queue[i] != to && arc < graph.endArc(queue[i]);
          arc++) {
        int u = graph.head(arc);
        if (!visited[u]) {
          visited[u] = true;
          ends |= mayEnd[u];
          queue[size++] = u;
        }
      }
      credit -= 6 + 2L * graph.degree(queue[i]);
    }
    for (int i = 1; i < size; i++) {
      visited[queue[i]] = false;
    }
    visited[v] = ends && size >= missing;
    if (visited[v]) {
      nextArc[length++] = graph.firstArc(v);
    }
  }
}
