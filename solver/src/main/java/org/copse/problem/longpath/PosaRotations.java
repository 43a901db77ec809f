package org.copse.problem.longpath;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Pósa's rotations, for long paths and cycles in an undirected graph. The path's end takes a free
 * neighbour if it has one, and otherwise turns the path at a neighbour on it. The search never
 * gives a vertex up until it has been stuck for long, which suits witnesses that need nearly all of
 * them.
 */
public final class PosaRotations implements Engine.Attempt {
  private static final String NAME = "rotations";

  private final LongPathQuestion question;
  private final Graph graph;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;

  /**
   * Where the path starts and where it must go last. With only a last vertex, it grows from there.
   */
  private final int start;

  private final int goal;
  private final int[] path;

  /** Each vertex's place on the path, or -1. */
  private final int[] place;

  private int length;
  private long patience;
  private long credit;

  /** A path without two given ends is offered as soon as it has enough vertices, and so no more. */
  public PosaRotations(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    random = run.random();
    start = question.from() != Question.FREE ? question.from() : question.to();
    goal = question.hasBothEnds() ? question.to() : Question.FREE;
    path = new int[graph.n() + 1];
    place = new int[graph.n()];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (credit += budget; credit > 0 && !isSpent(); credit -= 60) {
      if (patience % 256 == 0) {
        run.poll();
      }
      if (--patience < 0) {
        Arrays.fill(place, -1);
        credit -= place.length;
        length = 0;
        append(start != Question.FREE ? start : random.nextInt(place.length));
      } else {
        step();
      }
    }
  }

  @Override
  public boolean isSpent() {
    return incumbent.closed() || (question.k() > 0 && incumbent.hasWitness());
  }

  private void append(int v) {
    path[length] = v;
    place[v] = length++;
    patience = 200 + 30L * length;
    // An open-ended search waits until it stops growing, as each report copies the path.
    if (question.k() > 0 && !question.cycle() && goal == Question.FREE) {
      offer(0, length);
    }
  }

  private void offer(int from, int to) {
    if (to - from >= question.needed(incumbent.upper())) {
      int[] witness = Arrays.copyOfRange(path, from, to);
      if (start != question.from()) {
        Ints.reverse(witness);
      }
      incumbent.offer(NAME, witness);
      credit -= 50L * witness.length;
    }
  }

  private void step() {
    int end = path[length - 1];
    int free = -1;
    int pivot = -1;
    int pivots = 0;
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      int u = graph.head(arc);
      if (u == goal && place[u] < 0) {
        path[length] = goal;
        offer(0, length + 1);
      } else if (place[u] < 0) {
        free = free < 0 || graph.degree(u) + random.nextInt(2) <= graph.degree(free) ? u : free;
      } else if (question.cycle() && length - place[u] >= question.least()) {
        offer(place[u], length);
      } else if (place[u] < length - 2 && random.nextInt(++pivots) == 0) {
        pivot = u;
      }
    }
    credit -= 4L * graph.degree(end);
    if (free >= 0) {
      append(free);
      return;
    }
    if (!question.cycle() && goal == Question.FREE) {
      offer(0, length);
    }
    boolean whole = start == Question.FREE && (pivot < 0 || random.nextInt(64) == 0);
    patience = whole || pivot >= 0 ? patience : 0;
    int from = whole ? 0 : pivot < 0 ? length : place[pivot] + 1;
    Ints.reverse(path, from, length);
    for (int i = from; i < length; i++) {
      place[path[i]] = i;
    }
    credit -= length - from;
  }
}
