package org.copse.problem.longpath;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
 * Backtracking on the edges of a Hamiltonian cycle, with constraint propagation and restarts.
 *
 * <p>Each edge is open, taken or dropped, and the taken ones form disjoint paths. Three rules hold
 * for every Hamiltonian cycle: a vertex with two edges left takes both, one that has taken two
 * drops the rest, and an edge that would close a short cycle is dropped. When no rule applies, the
 * search takes an edge, and drops it if that fails. A failure with no choice to undo shows that
 * there is no cycle, though it leaves no proof. The time is exponential, and the space linear.
 *
 * <p>A directed graph becomes an undirected one in which each vertex is a path of three, as in
 * Karp's reduction: arcs enter at the first and leave from the last.
 */
final class HamiltonianPropagation implements Engine.Attempt {
  static final String NAME = "propagation";

  private static final int OPEN = 0;
  private static final int TAKEN = 1;
  private static final int DROPPED = 2;

  /** The shortest run has so many failures, and one more for each so many vertices. */
  private static final long FAILURES = 20;

  private static final int VERTICES_PER_FAILURE = 16;

  /** One edge at a neighbour counts so much. The noise is up to one and a half, so runs differ. */
  private static final int UNIT = 16;

  private static final int NOISE = 24;

  private static final int STEP_COST = 50;
  private static final int DROP_COST = 48;
  private static final int TAKE_COST = 84;
  private static final int COMPARE_COST = 10;
  private static final int SKIP_COST = 2;

  private final Graph graph;
  private final boolean split;
  private final int n;
  private final int[] reverse;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;

  /** Both arcs of an edge have the same status. */
  private final int[] status;

  /** How many of each vertex's edges are not dropped, and how many are taken. */
  private final int[] edgesLeft;

  private final int[] edgesTaken;

  /** For an end of a path of taken edges, the other end. A vertex without any is its own. */
  private final int[] otherEnd;

  /** One number, in an array so that the trail can undo it. */
  private final int[] takenInAll = new int[1];

  private final Trail trail;

  /** The vertices at which a rule may apply. */
  private final IntArrayList touched = new IntArrayList();

  private final Deque<Choice> choices = new ArrayDeque<>();
  private boolean consistent = true;

  /** Where the next choice is made, unless that vertex has its two edges. */
  private int focus;

  private long failuresLeft;
  private int restarts;

  /** What is claimed once no cycle is found to hold all vertices. */
  private final long limitIfNone;

  private boolean exhausted;

  /** An arc that was taken by choice, and the trail's mark before. */
  private record Choice(int arc, int mark) {}

  HamiltonianPropagation(LongPathQuestion question, Incumbent incumbent, Run run) {
    assert fits(question);
    this.incumbent = incumbent;
    this.run = run;
    limitIfNone = question.limitFor(question.graph().n());
    split = question.graph().directed();
    graph = split ? tripled(question.graph()) : question.graph();
    n = graph.n();
    reverse = graph.reverseArcs();
    random = run.random();
    status = new int[graph.arcCount()];
    edgesLeft = IntStream.range(0, n).map(graph::degree).toArray();
    edgesTaken = new int[n];
    otherEnd = IntStream.range(0, n).toArray();
    trail = new Trail(status, edgesLeft, edgesTaken, otherEnd, takenInAll);
    IntStream.range(0, n).forEach(touched::add);
  }

  static boolean fits(LongPathQuestion question) {
    int n = question.graph().n();
    return question.cycle() && (question.k() == n || question.k() == 0) && n >= 3;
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

  @Override
  public void advance(Meter meter) {
    while (meter.hasCredit() && !incumbent.closed()) {
      run.poll();
      meter.charge(STEP_COST);
      propagate(meter);
      if (consistent && takenInAll[0] == n) {
        incumbent.offer(NAME, cycle());
      } else if (consistent) {
        int arc = choose(meter);
        choices.addLast(new Choice(arc, trail.mark()));
        take(arc, meter);
      } else if (choices.isEmpty()) {
        incumbent.claim(Claim.certain(NAME, limitIfNone));
        exhausted = true;
        return;
      } else if (--failuresLeft < 0 && choices.size() > 1) {
        restart();
      } else {
        backtrack(meter);
      }
    }
  }

  /** Without k, the search for shorter cycles goes on, and is left to others. */
  @Override
  public boolean isSpent() {
    return limitIfNone != Question.NONE && (exhausted || incumbent.lower() >= limitIfNone);
  }

  private void backtrack(Meter meter) {
    Choice failed = choices.removeLast();
    undo(failed);
    focus = graph.head(reverse[failed.arc]);
    drop(failed.arc, meter);
  }

  /** Undoes all choices. Runs of each power of two in length get the same share of the time. */
  private void restart() {
    undo(choices.getFirst());
    choices.clear();
    focus = random.nextInt(n);
    failuresLeft = (FAILURES + n / VERTICES_PER_FAILURE) * Integer.lowestOneBit(++restarts);
  }

  private void undo(Choice choice) {
    trail.undoTo(choice.mark);
    touched.clear();
    consistent = true;
  }

  private void propagate(Meter meter) {
    while (consistent && touched.notEmpty()) {
      int v = touched.removeAtIndex(touched.size() - 1);
      consistent = edgesLeft[v] >= 2;
      for (int arc = graph.firstArc(v); consistent && isForced(v) && arc < graph.endArc(v); arc++) {
        if (status[arc] == OPEN && edgesTaken[v] == 2) {
          drop(arc, meter);
        } else if (status[arc] == OPEN) {
          take(arc, meter);
        }
      }
    }
  }

  /** Whether v has open edges, and must either take them all or drop them all. */
  private boolean isForced(int v) {
    return (edgesLeft[v] == 2) != (edgesTaken[v] == 2);
  }

  private void drop(int arc, Meter meter) {
    meter.charge(DROP_COST);
    for (int side : new int[] {arc, reverse[arc]}) {
      int v = graph.head(side);
      trail.set(status, side, DROPPED);
      trail.set(edgesLeft, v, edgesLeft[v] - 1);
      touched.add(v);
    }
  }

  private void take(int arc, Meter meter) {
    assert status[arc] == OPEN;
    int u = graph.head(reverse[arc]);
    int v = graph.head(arc);
    int first = otherEnd[u];
    int last = otherEnd[v];
    if (edgesTaken[u] == 2 || edgesTaken[v] == 2 || (first == v && !mayClose())) {
      consistent = false;
      return;
    }
    meter.charge(TAKE_COST);
    for (int side : new int[] {arc, reverse[arc]}) {
      int end = graph.head(side);
      trail.set(status, side, TAKEN);
      trail.set(edgesTaken, end, edgesTaken[end] + 1);
      touched.add(end);
    }
    trail.set(takenInAll, 0, takenInAll[0] + 1);
    trail.set(otherEnd, first, last);
    trail.set(otherEnd, last, first);
    int closing = graph.arc(first, last);
    if (closing >= 0 && status[closing] == OPEN && !mayClose()) {
      drop(closing, meter);
    }
    focus = last;
  }

  /** Whether the taken edges form one path through all vertices, or the cycle itself. */
  private boolean mayClose() {
    return takenInAll[0] >= n - 1;
  }

  /** Goes on at the end of the last path, towards the neighbour with the fewest edges left. */
  private int choose(Meter meter) {
    while (edgesTaken[focus] == 2) {
      focus = (focus + 1) % n;
      meter.charge(SKIP_COST);
    }
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int arc = graph.firstArc(focus); arc < graph.endArc(focus); arc++) {
      int u = graph.head(arc);
      int score = UNIT * (edgesLeft[u] + edgesTaken[u]) + random.nextInt(NOISE);
      if (status[arc] == OPEN && score < fewest) {
        best = arc;
        fewest = score;
      }
    }
    meter.charge((long) COMPARE_COST * graph.degree(focus));
    return best;
  }

  private int[] cycle() {
    int[] order = new int[n];
    for (int i = 1; i < n; i++) {
      int v = order[i - 1];
      int behind = i > 1 ? order[i - 2] : -1;
      int arc = graph.firstArc(v);
      while (status[arc] != TAKEN || graph.head(arc) == behind) {
        arc++;
      }
      order[i] = graph.head(arc);
    }
    return split ? Arrays.stream(order).filter(v -> v % 3 == 0).map(v -> v / 3).toArray() : order;
  }
}
