package org.copse.problem.lighttree.cuts;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.method.relaxation.HalpernPdhg;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A {@link CutFormulation} with its newest point and multipliers, as cuts come and go and the graph
 * shrinks. Whatever stays keeps its value, so {@link HalpernPdhg} always starts warm.
 */
final class CutRelaxation {
  /** A multiplier may pass through 0 on its way, so a cut is dropped only after so many rounds. */
  private static final int MOST_IDLE_ROUNDS = 3;

  /** Separation may look at so many arcs for each nonzero, which is a small part of a round. */
  private static final long SEPARATION_EFFORT = 20;

  final CutFormulation lp;
  final double[] primal;
  double[] dual;

  private final HalpernPdhg solver;

  /** For each cut, the rounds since it last had a multiplier. */
  private IntArrayList idle = new IntArrayList();

  CutRelaxation(CutFormulation lp) {
    this(lp, new HalpernPdhg());
  }

  private CutRelaxation(CutFormulation lp, HalpernPdhg solver) {
    this.lp = lp;
    this.solver = solver;
    primal = lp.lower().clone();
    dual = new double[lp.rows()];
  }

  /** Takes so many steps towards the optimum. */
  void improve(int steps, Run run) {
    solver.restart(lp, primal, dual, steps, run);
  }

  /** Adds cuts that the point violates, and drops those that have been of no use for a while. */
  void separate(Run run) {
    List<Cut> violated = new Separation(lp, primal).find(SEPARATION_EFFORT * lp.nonzeros(), run);
    dropIdleCuts();
    int kept = lp.rows();
    for (Cut cut : violated) {
      lp.cuts.add(cut);
      idle.add(0);
    }
    dual = Arrays.copyOf(dual, lp.rows());
    Arrays.fill(dual, kept, dual.length, 0);
  }

  private void dropIdleCuts() {
    List<Cut> old = List.copyOf(lp.cuts);
    IntArrayList stillIdle = new IntArrayList();
    lp.cuts.clear();
    for (int i = 0; i < old.size(); i++) {
      int rounds = dual[lp.cutRow(i)] > 0 ? 0 : idle.get(i) + 1;
      if (rounds < MOST_IDLE_ROUNDS) {
        dual[lp.rows()] = dual[lp.cutRow(i)];
        lp.cuts.add(old.get(i));
        stillIdle.add(rounds);
      }
    }
    idle = stillIdle;
  }

  /** Returns the relaxation that goes on from here, on a subgraph with these vertices. */
  CutRelaxation on(MstQuestion question, int[] original) {
    CutRelaxation child = new CutRelaxation(new CutFormulation(question, lp.scale), solver.copy());
    child.inheritValues(this, original);
    child.inheritCuts(this, original);
    return child;
  }

  private void inheritValues(CutRelaxation parent, int[] original) {
    Graph graph = lp.graph;
    System.arraycopy(parent.dual, 0, dual, 0, lp.vertexRow(0));
    for (int v = 0; v < graph.n(); v++) {
      primal[lp.y(v)] = parent.primal[parent.lp.y(original[v])];
      primal[lp.r(v)] = parent.primal[parent.lp.r(original[v])];
      dual[lp.vertexRow(v)] = parent.dual[parent.lp.vertexRow(original[v])];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int old = parent.lp.graph.arc(original[v], original[graph.head(arc)]);
        primal[arc] = parent.primal[old];
        dual[lp.pairRow(arc)] = parent.dual[parent.lp.pairRow(old)];
      }
    }
  }

  /** A cut says nothing any more if its target is gone, or if its set holds the root. */
  private void inheritCuts(CutRelaxation parent, int[] original) {
    int[] renamed = new int[parent.lp.graph.n()];
    Arrays.fill(renamed, -1);
    for (int v = 0; v < original.length; v++) {
      renamed[original[v]] = v;
    }
    DoubleArrayList multipliers = DoubleArrayList.newListWith(dual);
    for (int i = 0; i < parent.lp.cuts.size(); i++) {
      Cut cut = parent.lp.cuts.get(i);
      int[] set = Arrays.stream(cut.set()).map(v -> renamed[v]).filter(v -> v >= 0).toArray();
      if (renamed[cut.target()] >= 0 && !Ints.contains(set, lp.question.from())) {
        lp.cuts.add(lp.cut(set));
        idle.add(parent.idle.get(i));
        multipliers.add(parent.dual[parent.lp.cutRow(i)]);
      }
    }
    dual = multipliers.toArray();
  }
}
