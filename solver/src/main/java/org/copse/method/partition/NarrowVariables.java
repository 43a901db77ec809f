package org.copse.method.partition;

import java.util.BitSet;
import org.copse.algebra.SlicedField;
import org.copse.graph.Graph;
import org.copse.method.sieve.CoefficientStreams;
import org.copse.method.sieve.Program;
import org.copse.run.Run;

/**
 * The carriers and the constants of the narrow sieve on one graph.
 *
 * <p>Carriers are numbered vertices first, then edges, then U-turns, then fillers. Constants are
 * the edge variables, which are the same both ways, and then one variable for each start.
 */
final class NarrowVariables {
  private final Graph graph;
  private final BitSet first;
  private final int labels;
  private final int[] reverse;
  private final int n;
  private final int arcs;

  NarrowVariables(Graph graph, BitSet first, int labels) {
    this.graph = graph;
    this.first = first;
    this.labels = labels;
    reverse = graph.reverseArcs();
    n = graph.n();
    arcs = graph.arcCount();
  }

  Program program(Run run) {
    return new Program(
        labels, 1, this::form, (number, draws) -> constant((int) number, draws), run);
  }

  /** Returns the number of an arc's edge, which is also that of its variable. */
  int edge(int arc) {
    return Math.min(arc, reverse[arc]);
  }

  int start(int v) {
    return arcs + v;
  }

  int edgeCarrier(int edge) {
    return n + edge;
  }

  /** Returns the carrier of all U-turns from the arc's tail over edges of the arc's weight. */
  int turnCarrier(int arc) {
    return n + arcs + arc;
  }

  /** Multiplies a wire by as many more label forms as it lacks. */
  int fill(Program program, int wire, int used) {
    int filled = wire;
    for (int label = used; label < labels; label++) {
      filled = program.label(n + 2 * arcs + label, 0, filled);
    }
    return filled;
  }

  private static long constant(int number, CoefficientStreams draws) {
    return draws.words(~number, 1)[0];
  }

  private long[] form(int carrier, CoefficientStreams draws, SlicedField field) {
    int arc = carrier - n - arcs;
    long[] form = new long[labels + 1];
    form[labels] = carrier >= n && arc < 0 ? constant(carrier - n, draws) : 1;
    if (arc < 0 || arc >= arcs) {
      System.arraycopy(draws.words(carrier, labels), 0, form, 0, labels);
      return form;
    }
    int tail = graph.head(reverse[arc]);
    for (int other = graph.firstArc(tail); other < graph.endArc(tail); other++) {
      if (first.get(graph.head(other)) && graph.weight(other) == graph.weight(arc)) {
        long x = constant(edge(other), draws);
        long[] turned = draws.words(graph.head(other), labels);
        for (int label = 0; label < labels; label++) {
          form[label] ^= field.multiply(field.multiply(x, x), turned[label]);
        }
      }
    }
    return form;
  }
}
