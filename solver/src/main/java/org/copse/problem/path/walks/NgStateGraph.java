package org.copse.problem.path.walks;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.problem.path.PathQuestion;
import org.copse.run.Run;

/**
 * The graph on which ng-routes move. A state is a vertex and the part of its {@link NgSets set}
 * that the walk has visited and not forgotten since, as a bit mask.
 *
 * <p>A move along an arc is barred if its head is remembered. Otherwise the head keeps those of the
 * remembered vertices, and the tail, that are in its own set. No move enters the first end or
 * leaves the last.
 */
final class NgStateGraph {
  /** The states of v are {@code firstState[v]} plus a subset of its set. */
  final int[] firstState;

  /** The vertex of each state. */
  final int[] owner;

  /** The moves of a state are {@code firstMove[state]} up to {@code firstMove[state + 1]}. */
  final int[] firstMove;

  final int[] next;
  final long[] weight;

  NgStateGraph(PathQuestion question, NgSets ngSets, Run run) {
    Graph graph = question.graph();
    firstState = new int[graph.n() + 1];
    for (int v = 0; v < graph.n(); v++) {
      firstState[v + 1] = firstState[v] + (1 << ngSets.of(v).length);
    }
    owner = new int[firstState[graph.n()]];
    firstMove = new int[owner.length + 1];
    next = new int[(int) ngSets.entries(graph) - owner.length];
    weight = new long[next.length];
    for (int v = 0; v < graph.n(); v++) {
      if (v % 256 == 0) {
        run.poll();
      }
      Arrays.fill(owner, firstState[v], firstState[v + 1], v);
      addMoves(question, ngSets, v);
    }
  }

  private void addMoves(PathQuestion question, NgSets ngSets, int v) {
    Graph graph = question.graph();
    int[] set = ngSets.of(v);
    int degree = v == question.to() ? 0 : graph.degree(v);
    int subsets = 1 << set.length;
    // For each arc and subset, the state that it leads to, or -1 where the head is barred.
    int[] leadsTo = new int[degree * subsets];
    for (int i = 0; i < degree; i++) {
      int u = graph.head(graph.firstArc(v) + i);
      int row = i * subsets;
      leadsTo[row] = u == question.from() ? -1 : firstState[u] + bit(ngSets.of(u), v);
      for (int member = 0; member < set.length; member++) {
        int carried = bit(ngSets.of(u), set[member]);
        for (int lower = 0; lower < 1 << member; lower++) {
          int without = leadsTo[row + lower];
          leadsTo[row + (1 << member) + lower] =
              without < 0 || set[member] == u ? -1 : without + carried;
        }
      }
    }
    int count = firstMove[firstState[v]];
    for (int subset = 0; subset < subsets; subset++) {
      for (int i = 0; i < degree; i++) {
        if (leadsTo[i * subsets + subset] >= 0) {
          next[count] = leadsTo[i * subsets + subset];
          weight[count++] = graph.weight(graph.firstArc(v) + i);
        }
      }
      firstMove[firstState[v] + subset + 1] = count;
    }
  }

  private static int bit(int[] set, int v) {
    int index = Ints.indexOf(set, v);
    return index < 0 ? 0 : 1 << index;
  }
}
