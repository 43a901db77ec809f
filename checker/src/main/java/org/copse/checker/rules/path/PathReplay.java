package org.copse.checker.rules.path;

import java.util.function.IntPredicate;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.DeclaredWork;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;
import org.jspecify.annotations.Nullable;

/**
 * Walks the whole search tree of paths again. The proof says only which tests close a branch, so it
 * can make the search shorter or longer, but never wrong.
 */
final class PathReplay {
  private final Step step;
  private final PathClaim claim;
  private final Graph graph;
  private final DeclaredWork work;
  private final Meter meter;
  private final boolean floods;
  private final @Nullable WalkTable walks;
  private final boolean[] visited;
  private final IntPredicate isVisited;
  private final int[] queue;

  PathReplay(Step step, PathClaim claim, ProofDriver proof) {
    this.step = step;
    this.claim = claim;
    graph = claim.graph();
    work = proof.declaredWork(step);
    meter = proof.meter();
    floods = step.accept("flood");
    walks =
        step.accept("walks")
            ? new WalkTable(claim, WalkTable.readSets(graph.n(), proof), work, meter)
            : null;
    visited = new boolean[graph.n()];
    isVisited = v -> visited[v];
    queue = new int[graph.n()];
  }

  void check() {
    // Locals stay in registers, where fields are read again after every charge.
    int[] first = graph.first();
    int[] head = graph.head();
    boolean[] onPath = visited;
    int[] path = new int[claim.k()];
    int[] nextArc = new int[claim.k()];
    long[] weight = new long[claim.k()];
    for (int start = 0; start < graph.n(); start++) {
      boolean allowed = claim.from() == Question.FREE || claim.from() == start;
      int last = allowed && enter(-1, start, 0, claim.k() - 1) ? 0 : -1;
      path[0] = start;
      nextArc[0] = first[start];
      while (last >= 0) {
        int v = path[last];
        int arc = nextArc[last];
        int end = first[v + 1];
        while (arc < end && onPath[head[arc]]) {
          arc++;
        }
        if (arc == end) {
          onPath[v] = false;
          last--;
          continue;
        }
        nextArc[last] = arc + 1;
        int u = head[arc];
        long longer = weight[last] + graph.weight()[arc];
        if (enter(v, u, longer, claim.k() - 2 - last)) {
          path[++last] = u;
          nextArc[last] = first[u];
          weight[last] = longer;
        }
      }
    }
  }

  /** Marks v and returns true if the path that now ends there must be extended. */
  private boolean enter(int previous, int v, long weight, int stepsLeft) {
    if (claim.to() != Question.FREE && (v == claim.to()) != (stepsLeft == 0)) {
      return false;
    }
    if (stepsLeft == 0) {
      step.require(weight >= claim.limit(), "the search finds a path that the answer denies");
      return false;
    }
    if (walks != null) {
      long rest = walks.bound(stepsLeft, previous, v, isVisited);
      if (rest == WalkTable.NONE || weight + rest >= claim.limit()) {
        return false;
      }
    }
    if (floods && !hasRoom(v, stepsLeft)) {
      return false;
    }
    work.spend(1);
    meter.charge(2 + graph.degree(v));
    visited[v] = true;
    return true;
  }

  /** Whether v reaches enough unvisited vertices, and the last end, without passing that end. */
  private boolean hasRoom(int v, int stepsLeft) {
    int size = 1;
    queue[0] = v;
    visited[v] = true;
    boolean enough = false;
    long arcs = 0;
    for (int i = 0; i < size && !enough; i++) {
      int u = queue[i];
      arcs += graph.degree(u);
      for (int arc = graph.first()[u]; arc < graph.first()[u + 1] && u != claim.to(); arc++) {
        if (!visited[graph.head()[arc]]) {
          visited[graph.head()[arc]] = true;
          queue[size++] = graph.head()[arc];
        }
      }
      enough = size > stepsLeft && (claim.to() == Question.FREE || visited[claim.to()]);
    }
    for (int i = 0; i < size; i++) {
      visited[queue[i]] = false;
    }
    meter.charge(size + arcs); // Known only now, and at most the one pass that the line prepaid.
    return enough;
  }
}
