package org.copse.problem.path.heuristics;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.problem.path.PathQuestion;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Lengthens a shortest path between two ends by swapping short stretches for longer ones. */
final class Detours {
  private final PathQuestion question;
  private final Graph graph;
  private final Run run;
  private final SplittableRandom random;

  /** The next vertex on the path, or -1 off it. The last end points to itself. */
  private final int[] next;

  /** Every vertex on the path, among some that have left it. */
  private final IntArrayList members = new IntArrayList();

  private final int[] seenIn;
  private final int[] parent;
  private int searches;
  private int length = 1;
  private long spent;

  Detours(PathQuestion question, Run run) {
    this.question = question;
    this.run = run;
    graph = question.graph();
    random = run.random();
    next = new int[graph.n()];
    seenIn = new int[graph.n()];
    parent = new int[graph.n()];
  }

  Optional<int[]> search(long budget) {
    int[] distance = Traversals.distances(graph.reversed(), question.to());
    if (distance[question.from()] >= question.k()) {
      return Optional.empty();
    }
    Arrays.fill(next, -1);
    next[question.to()] = question.to();
    for (int v = question.from(); v != question.to(); v = next[v], length++) {
      for (int arc = graph.firstArc(v); next[v] < 0; arc++) {
        next[v] = distance[graph.head(arc)] < distance[v] ? graph.head(arc) : -1;
      }
      members.add(v);
    }
    while (length != question.k() && spent < budget) {
      run.poll();
      int i = random.nextInt(members.size());
      if (next[members.get(i)] >= 0) {
        reroute(members.get(i));
      } else {
        members.set(i, members.getLast());
        members.removeAtIndex(members.size() - 1);
      }
    }
    return length != question.k()
        ? Optional.empty()
        : Optional.of(IntStream.iterate(question.from(), v -> next[v]).limit(length).toArray());
  }

  /** Frees a stretch after a vertex, and bridges the gap by the longest way that a dive meets. */
  private void reroute(int start) {
    IntArrayList freed = new IntArrayList();
    int end = next[start];
    for (int more = smallNumber(); more > 0 && end != question.to(); more--) {
      freed.add(end);
      end = next[end];
    }
    freed.forEach(v -> next[v] = -1);
    int least = freed.size() - (random.nextInt(8) == 0 ? 1 : 0);
    int last = dive(start, end, least, question.k() - length + freed.size());
    int after = end;
    if (last < 0) {
      for (int i = freed.size() - 1; i >= 0; i--) {
        next[freed.get(i)] = after;
        after = freed.get(i);
      }
      return;
    }
    length -= freed.size();
    for (int v = last; v != start; after = v, v = parent[v], length++) {
      next[v] = after;
      if (!freed.contains(v)) {
        members.add(v);
      }
    }
    next[start] = after;
  }

  /** Returns the vertex before {@code end} on a way with a number of inner vertices in range. */
  private int dive(int start, int end, int least, int most) {
    int deepest = Math.min(most, least + 2 + smallNumber() * (1 + smallNumber()));
    int best = -1;
    int bestDepth = least - 1;
    int depth = 0;
    searches++;
    int v = start;
    for (int steps = 0; steps < 16 * (deepest + 4) && depth >= 0; steps++) {
      if (depth > bestDepth && graph.arc(v, end) >= 0) {
        best = v;
        bestDepth = depth;
      }
      int u = depth < deepest ? freeNeighbour(v) : -1;
      if (u >= 0) {
        seenIn[u] = searches;
        parent[u] = v;
      }
      depth += u >= 0 ? 1 : -1;
      v = u >= 0 ? u : parent[v];
      spent += 40;
    }
    return best;
  }

  private int freeNeighbour(int v) {
    int degree = graph.degree(v);
    int offset = degree == 0 ? 0 : random.nextInt(degree);
    for (int i = 0; i < degree; i++) {
      int u = graph.head(graph.firstArc(v) + (offset + i) % degree);
      spent += 3;
      if (next[u] < 0 && seenIn[u] != searches) {
        return u;
      }
    }
    return -1;
  }

  /** Mostly below four, with a long tail. */
  private int smallNumber() {
    return random.nextInt(2 << Math.min(6, Long.numberOfTrailingZeros(random.nextLong())));
  }
}
