package org.copse.method.relaxation;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.random.RandomGenerator;
import org.copse.run.Meter;

/**
 * Looks for a better witness by solving a small part of the model exactly: the relaxation induced
 * neighbourhood search of Danna, Rothberg and Le Pape.
 *
 * <p>The part keeps the columns that the best witness or a relaxed point uses, and a few more of
 * low reduced cost. What both use in full is fixed. It is searched depth first, without proofs and
 * under a small budget. With no witness yet, this is a dive from the relaxed point.
 */
final class Neighbourhood {
  /**
   * A column stays free if its reduced cost is under a share of the gap that is drawn from this
   * range.
   */
  private static final double NARROWEST = 1e-4;

  private static final double WIDEST = 0.1;

  /** A gap of this share of the bound is large. */
  private static final double FAR = 0.015;

  private Neighbourhood() {}

  /** A relaxed optimum, and the state of the node that found it. */
  record Centre(double[] point, Fixings fixings, WarmStart start, ExactDual dual) {}

  static void search(BranchAndCut search, Centre centre, RandomGenerator random, Meter meter) {
    BitSet used = search.columnsOfBest();
    Fixings part = used.isEmpty() ? centre.fixings : around(centre, used, search, random);
    WarmStart start = centre.start.withColumns(used.stream().toArray());
    Deque<Subproblem> stack = new ArrayDeque<>();
    stack.push(
        new CutNode(
            search, CutNode.Place.DIVE, search.propagated(part), start, Double.NEGATIVE_INFINITY));
    while (!stack.isEmpty() && meter.hasCredit() && search.goesOn()) {
      Subproblem.Round round = stack.element().round(0);
      meter.charge(round.work());
      Subproblem.Division division = round.division();
      if (division != null || round.bound() >= search.limit()) {
        stack.pop();
      }
      if (division != null) {
        Lists.reverse(division.children()).forEach(stack::push);
      }
    }
  }

  private static Fixings around(
      Centre centre, BitSet used, BranchAndCut search, RandomGenerator random) {
    double[] point = centre.point;
    BitSet live = search.pool().live();
    double gap = Math.max(1, search.limit() - (double) centre.dual.bound());
    double tolerated = gap * WIDEST * Math.pow(NARROWEST / WIDEST, random.nextDouble());
    // A witness far from the bound says little, so then the point's own rounding mostly stands in.
    boolean isFar = gap > FAR * Math.abs((double) centre.dual.bound());
    boolean keepsBest = (random.nextInt(4) == 0) == isFar;
    Fixings part = search.rootFixings().copy();
    BitSet free = search.rootFixings().free();
    for (int column = free.nextSetBit(0); column >= 0; column = free.nextSetBit(column + 1)) {
      boolean inBest = keepsBest ? used.get(column) : point[column] > 0.5;
      boolean cheap =
          centre.fixings.free().get(column)
              && Math.abs(centre.dual.reducedCost(column)) < tolerated;
      if (!live.get(column)) {
        part.fix(column, false);
      } else if (Math.abs(point[column] - (inBest ? 1 : 0)) < Branching.WHOLE && !cheap) {
        part.fix(column, inBest);
      }
    }
    return part;
  }
}
