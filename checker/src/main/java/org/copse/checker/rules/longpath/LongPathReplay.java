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
  private final int[] nextArc;
  private final int[] queue;
  private final boolean[] visited;

  /** The vertices at which a witness from the present start may end. */
  private final boolean[] mayEnd;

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
    nextArc = new int[graph.n()];
    queue = new int[graph.n()];
    visited = new boolean[graph.n()];
    mayEnd = new boolean[graph.n()];
  }

  void check() {
    Graph incoming = claim.cycle() ? graph.reversed() : graph;
    for (int v = 0; v < graph.n(); v++) {
      mayEnd[v] = !claim.cycle() && (to == Question.FREE || v == to);
    }
    for (int start = 0; start < graph.n(); start++) {
      markWaysBack(incoming, start, true);
      if (from == Question.FREE || from == start) {
        searchFrom(start);
      }
      markWaysBack(incoming, start, false);
      visited[start] = claim.cycle();
    }
  }

  /** A cycle ends at a vertex that has an arc to its start. */
  private void markWaysBack(Graph incoming, int start, boolean open) {
    for (int arc = incoming.first()[start];
        claim.cycle() && arc < incoming.first()[start + 1];
        arc++) {
      mayEnd[incoming.head()[arc]] = open;
    }
  }

  private void searchFrom(int start) {
    int[] first = graph.first();
    int[] head = graph.head();
    int length = goesOn(start, 0) ? 1 : 0;
    nextArc[0] = first[start];
    while (length > 0) {
      int last = path[length - 1];
      int arc = nextArc[length - 1]++;
      if (arc == first[last + 1]) {
        visited[last] = false;
        length--;
      } else if (!visited[head[arc]] && goesOn(head[arc], length)) {
        nextArc[length++] = first[head[arc]];
      }
    }
  }

  /** Puts v at a place of the path, and leaves it there if the path can still become a witness. */
  private boolean goesOn(int v, int place) {
    work.spend(1);
    path[place] = v;
    if (place + 1 >= claim.k() && mayEnd[v]) {
      throw step.error("there is such a " + claim.noun());
    }
    visited[v] = true;
    visited[v] = reaches(v, claim.k() - place);
    return visited[v];
  }

  /** Whether v reaches so many unvisited vertices, itself counted, and another one to end at. */
  private boolean reaches(int v, int missing) {
    int[] first = graph.first();
    int[] head = graph.head();
    queue[0] = v;
    int size = 1;
    boolean ends = false;
    long arcs = 0;
    for (int i = 0; i < size && !(ends && size >= missing); i++) {
      int tail = queue[i];
      int end = tail == to ? first[tail] : first[tail + 1];
      arcs += end - first[tail];
      for (int arc = first[tail]; arc < end; arc++) {
        int u = head[arc];
        if (!visited[u]) {
          visited[u] = true;
          ends |= mayEnd[u];
          queue[size++] = u;
        }
      }
    }
    for (int i = 1; i < size; i++) {
      visited[queue[i]] = false;
    }
    meter.charge(2L * size + arcs); // Known only now, and at most the pass that the line prepaid.
    return ends && size >= missing;
  }
}
