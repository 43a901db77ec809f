package org.copse.checker.cuts;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Meter;

/**
 * The columns x of a {@link CycleProgram}, and sums of them. They follow the n columns of the
 * vertices, in order of tail and head. An edge counts from its lower end.
 */
final class EdgeColumns {
  private static final int NONE = -1;

  /** The price of looking at a neighbour, and of writing its terms. */
  private static final int NEIGHBOUR = 4;

  private final Graph graph;
  private final Graph both;
  private final Meter meter;
  private final boolean[] inside;
  private final int end;

  // By arc of both: the column that leads along it, and the one against it. An edge has the first.
  private final int[] along;
  private final int[] against;

  /** Takes a graph that is symmetric unless it is read as directed. */
  EdgeColumns(Graph graph, boolean directed, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    meter.chargeCopy(graph);
    both = graph.underlying();
    inside = new boolean[graph.n()];
    along = new int[both.head().length];
    against = new int[along.length];
    Arrays.fill(along, NONE);
    Arrays.fill(against, NONE);
    int[] tails = graph.tails();
    int column = graph.n();
    for (int arc = 0; arc < tails.length; arc++) {
      int head = graph.head()[arc];
      if (directed || tails[arc] < head) {
        along[both.arc(tails[arc], head)] = column;
        (directed ? against : along)[both.arc(head, tails[arc])] = column++;
      }
    }
    end = column;
  }

  /** Returns the number of all columns, those of the vertices included. */
  int end() {
    return end;
  }

  /** Returns the column of an arc of the graph. */
  int column(int tail, int head) {
    return along[both.arc(tail, head)];
  }

  /** Returns the weight of each column, which is 0 for a vertex. */
  long[] weights() {
    long[] weights = new long[end];
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      weights[column(tails[arc], graph.head()[arc])] = graph.weight()[arc];
    }
    return weights;
  }

  /** Adds the edges at a vertex, or the arcs out of it, or else the arcs into it. */
  Program.Sum addAt(Program.Sum sum, int v, boolean outward) {
    meter.charge(NEIGHBOUR * (1L + both.degree(v)));
    for (int arc = both.first()[v]; arc < both.first()[v + 1]; arc++) {
      add(sum, outward ? along[arc] : against[arc], 1);
    }
    return sum;
  }

  /** Adds the edge between two vertices, or the arcs both ways. */
  Program.Sum addBetween(Program.Sum sum, int v, int u, int coefficient) {
    meter.charge(Integer.SIZE);
    int arc = both.arc(v, u);
    if (arc >= 0) {
      add(sum, along[arc], coefficient);
      add(sum, against[arc], coefficient);
    }
    return sum;
  }

  /** Adds all that has just one end in a set, with a coefficient for its inner and outer end. */
  Program.Sum addCrossing(Program.Sum sum, int[] set, IntBinaryOperator coefficients) {
    for (int v : set) {
      inside[v] = true;
    }
    for (int v : set) {
      meter.charge(NEIGHBOUR * (1L + both.degree(v)));
      for (int arc = both.first()[v]; arc < both.first()[v + 1]; arc++) {
        if (!inside[both.head()[arc]]) {
          int coefficient = coefficients.applyAsInt(v, both.head()[arc]);
          add(sum, along[arc], coefficient);
          add(sum, against[arc], coefficient);
        }
      }
    }
    for (int v : set) {
      inside[v] = false;
    }
    return sum;
  }

  private static void add(Program.Sum sum, int column, int coefficient) {
    if (column != NONE) {
      sum.add(column, coefficient);
    }
  }
}
