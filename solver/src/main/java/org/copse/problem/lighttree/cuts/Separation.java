package org.copse.problem.lighttree.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.graph.Ranking;
import org.copse.question.Question;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds the cuts that a point violates, by a flow from the root to each vertex.
 *
 * <p>With the x as capacities, a vertex can get a flow of its y unless a set around it is entered
 * by less, and that set is a violated cut. Flow goes along shortest paths (Edmonds and Karp), which
 * are searched backwards, so the cut is the one nearest to the vertex. Missing a cut costs only
 * bound.
 *
 * <p>Vertices take their turn in order of falling y, and then supply the later ones: a set with a
 * vertex that had its flow is entered enough for them too. So most searches end after a step.
 */
final class Separation {
  /** The point is only near the optimum, so smaller flows and violations are noise. */
  private static final double TINY = 1e-4;

  /** A vertex that lacks less flow than this would raise the bound too little for a row. */
  private static final double WORTHWHILE = 0.02;

  /** The new cuts may have so many entries for each variable, which keeps steps cheap. */
  private static final long MOST_GROWTH = 2;

  /** The order of the vertices tells apart so many values of y. */
  private static final int RANKS = 1000;

  private final CutFormulation lp;
  private final Graph graph;
  private final double[] primal;
  private final double[] residual;
  private final IntArrayList changed = new IntArrayList();
  private final BitSet supplies = new BitSet();
  private final int[] queue;
  private final int[] seen;

  /** For each vertex that a search reached, the arc from it towards the target. */
  private final int[] onward;

  private int stamp;
  private int reached;
  private long work;

  Separation(CutFormulation lp, double[] primal) {
    this.lp = lp;
    this.primal = primal;
    graph = lp.graph;
    residual = primal.clone();
    queue = new int[graph.n()];
    seen = new int[graph.n()];
    onward = new int[graph.n()];
  }

  /** Returns violated cuts, and stops looking after about so many arcs. */
  List<Cut> find(long allowed, Run run) {
    long[] keys = new long[graph.n()];
    Arrays.setAll(keys, v -> Math.round(-RANKS * primal[lp.y(v)]));
    if (lp.question.from() != Question.FREE) {
      supplies.set(lp.question.from());
    }
    List<Cut> cuts = new ArrayList<>();
    long columns = 0;
    for (int target : Ranking.lowest(keys, keys.length, keys.length)) {
      if (primal[lp.y(target)] < WORTHWHILE
          || work > allowed
          || columns > MOST_GROWTH * lp.columns()) {
        break;
      }
      run.poll();
      if (!supplies.get(target) && !isSupplied(target)) {
        Cut cut = lp.cut(Arrays.copyOf(queue, reached));
        if (lp.violation(cut, primal) > WORTHWHILE / 2) {
          cuts.add(cut);
          columns += cut.columns().length;
        }
        for (int i = 0; i < reached; i++) {
          supplies.set(queue[i]);
        }
      }
      supplies.set(target);
      changed.forEach(column -> residual[column] = primal[column]);
      changed.clear();
    }
    return cuts;
  }

  /** Sends flow to the target. If that falls short, the queue holds the vertices behind the cut. */
  private boolean isSupplied(int target) {
    for (double need = primal[lp.y(target)]; need > WORTHWHILE; ) {
      int source = search(target);
      if (source < 0) {
        return false;
      }
      double flow = supplies.get(source) ? need : Math.min(need, residual[lp.r(source)]);
      for (int v = source; v != target; v = graph.head(lp.reverse[onward[v]])) {
        flow = Math.min(flow, residual[onward[v]]);
      }
      adjust(lp.r(source), -flow);
      for (int v = source; v != target; v = graph.head(lp.reverse[onward[v]])) {
        adjust(onward[v], -flow);
        adjust(lp.reverse[onward[v]], flow);
      }
      need -= flow;
    }
    return true;
  }

  private void adjust(int column, double amount) {
    residual[column] += amount;
    changed.add(column);
  }

  /** Searches backwards from the target, and returns the nearest vertex with supply, or -1. */
  private int search(int target) {
    seen[target] = ++stamp;
    queue[0] = target;
    reached = 1;
    for (int i = 0; i < reached; i++) {
      int v = queue[i];
      if (supplies.get(v) || residual[lp.r(v)] > TINY) {
        return v;
      }
      work += graph.degree(v);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int u = graph.head(arc);
        if (residual[arc] > TINY && seen[u] != stamp) {
          seen[u] = stamp;
          onward[u] = arc;
          queue[reached++] = u;
        }
      }
    }
    return -1;
  }
}
