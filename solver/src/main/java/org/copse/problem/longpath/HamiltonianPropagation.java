package org.copse.problem.longpath;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Backtracking on the edges of a Hamiltonian cycle, with restarts.
 *
 * <p>A vertex with two edges left takes both, one that has two loses the rest, and an edge that
 * would close a short cycle goes. A directed graph becomes an undirected one in which each vertex
 * is a path of three.
 */
public final class HamiltonianPropagation implements Engine.Attempt {
  private static final String NAME = "propagation";
  private static final int OPEN = 0;
  private static final int TAKEN = 1;
  private static final int DROPPED = 2;

  private final Graph graph;
  private final boolean split;
  private final int n;
  private final int[] reverse;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;

  /** In one array, so that one trail undoes all: edges left, edges taken, other end, arc states. */
  private final int[] state;

  private final IntArrayList trail = new IntArrayList();
  private final IntArrayList touched = new IntArrayList();

  /** Pairs of an arc that was taken by choice and the length of the trail before. */
  private final IntArrayList choices = new IntArrayList();

  private boolean consistent = true;
  private int focus;
  private long failuresLeft;
  private int restarts;
  private long credit;

  /** Works on a graph with at least three vertices. */
  public HamiltonianPropagation(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.incumbent = incumbent;
    this.run = run;
    split = question.graph().directed();
    graph = split ? tripled(question.graph()) : question.graph();
    n = graph.n();
    reverse = graph.reverseArcs();
    random = run.random();
    state = new int[3 * n + graph.arcCount() + 1];
    for (int v = 0; v < n; v++) {
      state[v] = graph.degree(v);
      state[2 * n + v] = v;
      touched.add(v);
    }
  }

  private static Graph tripled(Graph graph) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.n(); v++) {
      builder.add(3 * v, 3 * v + 1, 1, false).add(3 * v + 1, 3 * v + 2, 1, false);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        builder.add(3 * v + 2, 3 * graph.head(arc), 1, false);
      }
    }
    return builder.build(3 * graph.n(), false);
  }

  private int takenAt(int v) {
    return state[n + v];
  }

  private int takenInAll() {
    return state[state.length - 1];
  }

  private void set(int index, int value) {
    trail.add(index);
    trail.add(state[index]);
    state[index] = value;
    credit -= 12;
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (credit += budget; credit > 0 && !incumbent.closed(); credit -= 50) {
      run.poll();
      propagate();
      if (consistent && takenInAll() == n) {
        incumbent.offer(NAME, cycle());
      } else if (consistent) {
        int arc = choose();
        choices.addAll(arc, trail.size());
        take(arc);
      } else if (choices.isEmpty()) {
        incumbent.claim(Claim.certain(NAME, Question.NONE));
        return;
      } else {
        backtrack();
      }
    }
  }

  private void backtrack() {
    boolean restart = --failuresLeft < 0 && choices.size() > 2;
    int at = restart ? 0 : choices.size() - 2;
    int arc = choices.get(at);
    while (trail.size() > choices.get(at + 1)) {
      int value = trail.removeAtIndex(trail.size() - 1);
      state[trail.removeAtIndex(trail.size() - 1)] = value;
    }
    while (choices.size() > at) {
      choices.removeAtIndex(choices.size() - 1);
    }
    touched.clear();
    consistent = true;
    focus = restart ? random.nextInt(n) : graph.head(reverse[arc]);
    if (restart) { // Every power of two gets the same share of the time.
      failuresLeft = (20L + n / 16) * Integer.lowestOneBit(++restarts);
    } else {
      drop(arc);
    }
  }

  private void propagate() {
    while (consistent && touched.notEmpty()) {
      int v = touched.removeAtIndex(touched.size() - 1);
      consistent = state[v] >= 2;
      for (int arc = graph.firstArc(v);
          consistent && (state[v] == 2) != (takenAt(v) == 2) && arc < graph.endArc(v);
          arc++) {
        if (state[3 * n + arc] == OPEN && takenAt(v) == 2) {
          drop(arc);
        } else if (state[3 * n + arc] == OPEN) {
          take(arc);
        }
      }
    }
  }

  private void drop(int arc) {
    for (int side : new int[] {arc, reverse[arc]}) {
      set(3 * n + side, DROPPED);
      set(graph.head(side), state[graph.head(side)] - 1);
      touched.add(graph.head(side));
    }
  }

  private void take(int arc) {
    int u = graph.head(reverse[arc]);
    int v = graph.head(arc);
    int first = state[2 * n + u];
    int last = state[2 * n + v];
    if (takenAt(u) == 2 || takenAt(v) == 2 || (first == v && takenInAll() < n - 1)) {
      consistent = false;
      return;
    }
    for (int side : new int[] {arc, reverse[arc]}) {
      set(3 * n + side, TAKEN);
      set(n + graph.head(side), takenAt(graph.head(side)) + 1);
      touched.add(graph.head(side));
    }
    set(state.length - 1, takenInAll() + 1);
    set(2 * n + first, last);
    set(2 * n + last, first);
    int closing = graph.arc(first, last);
    if (closing >= 0 && state[3 * n + closing] == OPEN && takenInAll() < n - 1) {
      drop(closing);
    }
    focus = last;
  }

  /** Goes on at the end of the last path, towards the neighbour with the fewest edges left. */
  private int choose() {
    while (takenAt(focus) == 2) {
      focus = (focus + 1) % n;
      credit -= 2;
    }
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int arc = graph.firstArc(focus); arc < graph.endArc(focus); arc++) {
      int u = graph.head(arc);
      int score = 16 * (state[u] + takenAt(u)) + random.nextInt(24);
      if (state[3 * n + arc] == OPEN && score < fewest) {
        best = arc;
        fewest = score;
      }
      credit -= 10;
    }
    return best;
  }

  private int[] cycle() {
    int[] order = new int[n];
    for (int i = 1; i < n; i++) {
      int v = order[i - 1];
      int behind = i > 1 ? order[i - 2] : -1;
      int arc = graph.firstArc(v);
      while (state[3 * n + arc] != TAKEN || graph.head(arc) == behind) {
        arc++;
      }
      order[i] = graph.head(arc);
    }
    return split ? Arrays.stream(order).filter(v -> v % 3 == 0).map(v -> v / 3).toArray() : order;
  }
}
