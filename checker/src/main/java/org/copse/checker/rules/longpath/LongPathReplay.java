package org.copse.checker.rules.longpath;

import org.copse.checker.graph.Graph;
import org.copse.checker.proof.DeclaredWork;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/**
 * Extends every path, and drops one that cannot reach enough unvisited vertices or the way to its
 * end. A cycle is sought from its first vertex, and a path with only a last vertex backwards.
 */
final class LongPathReplay {
  private final Step step;
  private final LongPathClaim claim;
  private final DeclaredWork work;
  private final Meter meter;
  private final Graph graph;
  private final int from;
  private final int to;
  private final int[] path;
  private final int[] queue;
  private final boolean[] visited;

  LongPathReplay(Step step, LongPathClaim claim, ProofDriver proof) {
    this.step = step;
    this.claim = claim;
    work = proof.declaredWork(step);
    meter = proof.meter();
    boolean backwards = claim.from() == Question.FREE && claim.to() != Question.FREE;
    graph = backwards ? claim.graph().reversed() : claim.graph();
    from = backwards ? claim.to() : claim.from();
    to = backwards ? Question.FREE : claim.to();
    path = new int[graph.n()];
    queue = new int[graph.n()];
    visited = new boolean[graph.n()];
  }

  void check() {
    int[] nextArc = new int[graph.n()];
    for (int start = 0; start < graph.n(); start++) {
      int length = (from == Question.FREE || from == start) && goesOn(start, 0) ? 1 : 0;
      nextArc[0] = graph.first()[start];
      while (length > 0) {
        int last = path[length - 1];
        if (nextArc[length - 1] == graph.first()[last + 1]) {
          visited[last] = false;
          length--;
        } else {
          int v = graph.head()[nextArc[length - 1]++];
          if (!visited[v] && goesOn(v, length)) {
            nextArc[length++] = graph.first()[v];
          }
        }
      }
      visited[start] = claim.cycle();
    }
  }

  private boolean mayEndAt(int v) {
    return claim.cycle() ? graph.arc(v, path[0]) >= 0 : to == Question.FREE || v == to;
  }

  /** Puts v at a place of the path, and leaves it there if the path can still become a witness. */
  private boolean goesOn(int v, int place) {
    work.spend(1);
    path[place] = v;
    step.require(place + 1 < claim.k() || !mayEndAt(v), "there is such a " + claim.noun());
    visited[v] = true;
    queue[0] = v;
    int size = 1;
    boolean ends = false;
    long arcs = 0;
    for (int i = 0; i < size; i++) {
      arcs += graph.degree(queue[i]);
      for (int arc = graph.first()[queue[i]];
          queue[i] != to && arc < graph.first()[queue[i] + 1];
          arc++) {
        if (!visited[graph.head()[arc]]) {
          visited[graph.head()[arc]] = true;
          ends = ends || mayEndAt(graph.head()[arc]);
          queue[size++] = graph.head()[arc];
        }
      }
    }
    for (int i = 1; i < size; i++) {
      visited[queue[i]] = false;
    }
    meter.charge(2L * size + arcs); // Known only now, and at most the pass that the line prepaid.
    visited[v] = ends && place + size >= claim.k();
    return visited[v];
  }
}
