package org.copse.problem.lighttree.cuts;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Raises the multipliers of a {@link Formulation} by primal-dual gradient steps, reflected and
 * anchored as in Halpern's iteration, with restarts.
 *
 * <p>A step is two passes over the rows, and nothing is factorised. It need not converge: any
 * multipliers give a bound, which {@link Dual} computes exactly.
 */
final class Ascent {
  private static final int MOST_IDLE_ROUNDS = 3;

  final Formulation lp;

  /** The newest point, which is within its bounds, and the newest multipliers. */
  final double[] primal;

  double[] dual;

  /** How much farther the multipliers move than the point. */
  private double balance = 0.3;

  /** For each cut, the rounds since it last had a multiplier. */
  private IntArrayList idle = new IntArrayList();

  Ascent(Formulation lp) {
    this.lp = lp;
    primal = lp.lower.clone();
    dual = new double[lp.rows()];
  }

  /** Returns the ascent that goes on from here on a subgraph. */
  Ascent on(MstQuestion question, IntUnaryOperator original) {
    Ascent next = new Ascent(new Formulation(question, lp.scale));
    Graph graph = question.graph();
    int[] own = IntStream.range(0, graph.n()).map(original).toArray();
    int[] renamed = new int[lp.graph.n()];
    Arrays.fill(renamed, -1);
    next.balance = balance;
    System.arraycopy(dual, 0, next.dual, 0, lp.vertexRow(0));
    for (int v = 0; v < own.length; v++) {
      renamed[own[v]] = v;
      next.primal[next.lp.y(v)] = primal[lp.y(own[v])];
      next.primal[next.lp.r(v)] = primal[lp.r(own[v])];
      next.dual[next.lp.vertexRow(v)] = dual[lp.vertexRow(own[v])];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int old = lp.graph.arc(own[v], own[graph.head(arc)]);
        next.primal[arc] = primal[old];
        next.dual[next.lp.pairRow(arc)] = dual[lp.pairRow(old)];
      }
    }
    DoubleArrayList multipliers = DoubleArrayList.newListWith(next.dual);
    for (int i = 0; i < lp.cuts.size(); i++) {
      int[] set =
          Arrays.stream(lp.cuts.get(i).set()).map(v -> renamed[v]).filter(v -> v >= 0).toArray();
      if (renamed[lp.cuts.get(i).target()] >= 0 && !Ints.contains(set, question.from())) {
        next.lp.cuts.add(next.lp.cut(set));
        next.idle.add(idle.get(i));
        multipliers.add(dual[lp.cutRow(i)]);
      }
    }
    next.dual = multipliers.toArray();
    return next;
  }

  /** Adds cuts, and drops those that have been of no use for a while. */
  void exchangeCuts(List<Cut> fresh) {
    List<Cut> old = List.copyOf(lp.cuts);
    IntArrayList rounds = new IntArrayList();
    lp.cuts.clear();
    for (int i = 0; i < old.size(); i++) {
      int unused = dual[lp.cutRow(i)] > 0 ? 0 : idle.get(i) + 1;
      if (unused < MOST_IDLE_ROUNDS) {
        dual[lp.rows()] = dual[lp.cutRow(i)];
        lp.cuts.add(old.get(i));
        rounds.add(unused);
      }
    }
    int kept = lp.rows();
    for (Cut cut : fresh) {
      lp.cuts.add(cut);
      rounds.add(0);
    }
    dual = Arrays.copyOf(dual, lp.rows());
    Arrays.fill(dual, kept, dual.length, 0);
    idle = rounds;
  }

  /** Restarts at the newest point, and takes so many steps. */
  void advance(int steps, Run run) {
    Side point = new Side(primal, lp.lower, lp.upper);
    double[] floor = new double[dual.length];
    double[] ceiling = new double[dual.length];
    Arrays.fill(floor, 0, lp.pairRow(0), Double.NEGATIVE_INFINITY);
    Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
    Side multipliers = new Side(dual, floor, ceiling);
    lp.steps(point.step, multipliers.step);
    for (int step = 0; step < steps; step++) {
      if (step % 8 == 0) {
        run.poll();
      }
      double pull = 1.0 / (step + 2);
      lp.reducedCosts(multipliers.current, point.direction);
      point.move(-1 / balance, pull);
      lp.violations(point.direction, multipliers.direction);
      multipliers.move(balance, pull);
    }
    // The balance drifts towards the ratio of how far the two sides have moved.
    double ratio = multipliers.distance() / point.distance();
    if (ratio > 0 && Double.isFinite(ratio)) {
      double wanted = balance * Math.pow(ratio / balance, 0.3);
      balance = Math.max(1e-4, Math.min(1e2, wanted));
    }
  }

  /** The point or the multipliers, during one restart. */
  private static final class Side {
    final double[] newest;
    final double[] lower;
    final double[] upper;
    final double[] anchor;
    final double[] current;
    final double[] step;

    /** The gradient before a move, and the reflected point after it. */
    final double[] direction;

    Side(double[] newest, double[] lower, double[] upper) {
      this.newest = newest;
      this.lower = lower;
      this.upper = upper;
      anchor = newest.clone();
      current = newest.clone();
      step = new double[newest.length];
      direction = new double[newest.length];
    }

    /** Two short loops, because the compiler vectorises only those. */
    void move(double length, double pull) {
      project(newest, current, step, direction, length, lower, upper);
      reflect(newest, current, direction, anchor, pull);
    }

    private static void project(
        double[] into,
        double[] from,
        double[] step,
        double[] direction,
        double length,
        double[] lower,
        double[] upper) {
      for (int i = 0; i < into.length; i++) {
        into[i] = Math.max(lower[i], Math.min(upper[i], from[i] + length * step[i] * direction[i]));
      }
    }

    private static void reflect(
        double[] newest, double[] current, double[] reflected, double[] anchor, double pull) {
      for (int i = 0; i < newest.length; i++) {
        double value = 2 * newest[i] - current[i];
        reflected[i] = value;
        current[i] = value + pull * (anchor[i] - value);
      }
    }

    double distance() {
      double sum = 0;
      for (int i = 0; i < newest.length; i++) {
        sum += (newest[i] - anchor[i]) * (newest[i] - anchor[i]) / step[i];
      }
      return Math.sqrt(sum);
    }
  }
}
