package org.copse.problem.lighttree.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.method.relaxation.LinearProgram;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Question;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The linear relaxation of the directed cut formulation of Chimani, Kandyba, Ljubić and Mutzel.
 *
 * <p>The variables are an x for each arc, and for each vertex a y for being in the tree and an r
 * for being its root. Here a graph's arc from v to u stands for the arc <em>into</em> v, so that
 * the arcs into a vertex lie together. The rows, in order, are:
 *
 * <ul>
 *   <li>the y sum to k, and the r to 1;
 *   <li>for each vertex, y is r plus the x into it;
 *   <li>for each arc into v, its x and that of its reverse sum to at most v's y;
 *   <li>the cuts.
 * </ul>
 */
final class CutFormulation implements LinearProgram {
  /** The two sums. */
  private static final int GLOBAL_ROWS = 2;

  /** Cuts weigh less than other rows, so that many of them do not stall the arcs they share. */
  private static final double CUT_WEIGHT = 0.5;

  final MstQuestion question;
  final Graph graph;
  final int[] reverse;
  final List<Cut> cuts = new ArrayList<>();

  /** The units in a cost of 1. */
  final double scale;

  private final int n;
  private final int arcs;
  private final double[] cost;
  private final double[] lower;
  private final double[] upper;
  private final BitSet inSet = new BitSet();

  CutFormulation(MstQuestion question, double scale) {
    this.question = question;
    this.scale = scale;
    graph = question.graph();
    n = graph.n();
    arcs = graph.arcCount();
    reverse = graph.reverseArcs();
    cost = new double[arcs];
    Arrays.setAll(cost, arc -> graph.weight(arc) / scale);
    lower = new double[arcs + 2 * n];
    upper = new double[lower.length];
    Arrays.fill(upper, 1);
    Arrays.stream(question.required()).forEach(v -> lower[y(v)] = 1);
    int root = question.from();
    if (root != Question.FREE) {
      Arrays.fill(upper, r(0), r(n), 0);
      Arrays.fill(upper, graph.firstArc(root), graph.endArc(root), 0);
      lower[r(root)] = 1;
      upper[r(root)] = 1;
    }
  }

  @Override
  public double[] lower() {
    return lower;
  }

  @Override
  public double[] upper() {
    return upper;
  }

  @Override
  public int equalities() {
    return pairRow(0);
  }

  int columns() {
    return lower.length;
  }

  int y(int v) {
    return arcs + v;
  }

  int r(int v) {
    return arcs + n + v;
  }

  int vertexRow(int v) {
    return GLOBAL_ROWS + v;
  }

  int pairRow(int arc) {
    return GLOBAL_ROWS + n + arc;
  }

  int cutRow(int index) {
    return pairRow(arcs) + index;
  }

  int rows() {
    return cutRow(cuts.size());
  }

  long nonzeros() {
    return 4L * lower.length + cuts.stream().mapToLong(cut -> cut.columns().length).sum();
  }

  /** Returns the cut around a set, whose first vertex is the target. */
  Cut cut(int[] set) {
    IntArrayList columns = new IntArrayList();
    Arrays.stream(set).forEach(inSet::set);
    for (int v : set) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (!inSet.get(graph.head(arc))) {
          columns.add(arc);
        }
      }
      if (upper[r(v)] > 0) {
        columns.add(r(v));
      }
    }
    Arrays.stream(set).forEach(inSet::clear);
    return new Cut(set, columns.sortThis().toArray());
  }

  @Override
  public void reducedCosts(double[] dual, double[] into) {
    int pairs = pairRow(0);
    for (int v = 0; v < n; v++) {
      double price = dual[GLOBAL_ROWS + v];
      double paid = 0;
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        paid += dual[pairs + arc];
        into[arc] = cost[arc] - price + dual[pairs + arc] + dual[pairs + reverse[arc]];
      }
      into[arcs + v] = price - paid - dual[0];
      into[arcs + n + v] = -price - dual[1];
    }
    for (int i = 0; i < cuts.size(); i++) {
      double multiplier = dual[cutRow(i)];
      if (multiplier != 0) {
        into[y(cuts.get(i).target())] += multiplier;
        for (int column : cuts.get(i).columns()) {
          into[column] -= multiplier;
        }
      }
    }
  }

  @Override
  public void violations(double[] primal, double[] into) {
    int pairs = pairRow(0);
    double vertices = 0;
    double roots = 0;
    for (int v = 0; v < n; v++) {
      double y = primal[arcs + v];
      double entering = primal[arcs + n + v];
      vertices += y;
      roots += entering;
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        entering += primal[arc];
        into[pairs + arc] = primal[arc] + primal[reverse[arc]] - y;
      }
      into[GLOBAL_ROWS + v] = y - entering;
    }
    into[0] = question.k() - vertices;
    into[1] = 1 - roots;
    for (int i = 0; i < cuts.size(); i++) {
      into[cutRow(i)] = violation(cuts.get(i), primal);
    }
  }

  double violation(Cut cut, double[] primal) {
    double entering = 0;
    for (int column : cut.columns()) {
      entering += primal[column];
    }
    return primal[y(cut.target())] - entering;
  }

  /** Each step is the reciprocal of the number of entries in its column or row. */
  @Override
  public void precondition(double[] primalStep, double[] dualStep) {
    Arrays.fill(primalStep, 0, arcs, 3);
    Arrays.fill(dualStep, 1.0 / 3);
    dualStep[0] = 1.0 / n;
    dualStep[1] = 1.0 / n;
    for (int v = 0; v < n; v++) {
      primalStep[y(v)] = 2 + graph.degree(v);
      primalStep[r(v)] = 2;
      dualStep[vertexRow(v)] = 1.0 / (2 + graph.degree(v));
    }
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.get(i);
      dualStep[cutRow(i)] = CUT_WEIGHT / (1 + cut.columns().length);
      primalStep[y(cut.target())] += CUT_WEIGHT;
      for (int column : cut.columns()) {
        primalStep[column] += CUT_WEIGHT;
      }
    }
    Arrays.setAll(primalStep, column -> 1 / primalStep[column]);
  }
}
