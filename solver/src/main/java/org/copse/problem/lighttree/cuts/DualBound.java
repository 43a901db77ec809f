package org.copse.problem.lighttree.cuts;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.MinHeap;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Multipliers in whole numbers, and the bound and the deletions that the checker derives from them.
 *
 * <p>This is a Lagrangian bound. The multipliers of the pairs and cuts go into a <em>charge</em>
 * for each arc and each root, and that of the size is the <em>price</em> of a vertex. Each vertex
 * of a tree but the root pays for one entering arc, so at least its <em>share</em>: its least
 * charge less the price, and at most 0 if it may stay out. That holds for any multipliers that are
 * not negative, so rounding them costs only strength. What arcs charge beyond the shares adds up
 * along the way from the root, so Dijkstra's algorithm finds the edges that no tree under a limit
 * can reach.
 *
 * <p>docs/proofs/light-trees.md has the rules. All numbers are in units of 2^-shift. Arcs are read
 * as in the {@link CutFormulation}: into their tail.
 */
final class DualBound {
  /** The bits below a unit, before those that keep the rounding errors of n vertices small. */
  private static final int FRACTION_BITS = 7;

  /** A tree's weight takes at most so many bits after the shift, which leaves room for all sums. */
  private static final int WEIGHT_BITS = 40;

  private final MstQuestion question;
  private final Graph graph;
  private final int[] reverse;
  private final int shift;
  private final long[] pairs;
  private final List<Cut> cuts = new ArrayList<>();
  private final LongArrayList cutMultipliers = new LongArrayList();
  private final long[] charge;
  private final long[] rootCharge;
  private final long[] share;
  private long price;
  private long withoutRoot;
  private long lowest;

  /** The edges that a tree under some limit can use, and the vertices that it newly must. */
  record Survivors(BitSet arcs, int[] needed) {}

  private DualBound(MstQuestion question, int[] reverse, int shift) {
    this.question = question;
    this.reverse = reverse;
    this.shift = shift;
    graph = question.graph();
    pairs = new long[graph.arcCount()];
    charge = new long[pairs.length];
    Arrays.setAll(charge, arc -> shifted(graph.weight(arc)));
    rootCharge = new long[graph.n()];
    share = new long[graph.n()];
  }

  static DualBound zero(MstQuestion question) {
    DualBound dual = new DualBound(question, question.graph().reverseArcs(), 0);
    dual.sumUp(new long[dual.share.length], false);
    return dual;
  }

  /** Rounds a relaxation's multipliers, on a graph whose edges all weigh less than the limit. */
  static DualBound of(CutRelaxation relaxation, long limit) {
    CutFormulation lp = relaxation.lp;
    int fine = FRACTION_BITS + LongMath.log2(lp.graph.n(), RoundingMode.CEILING) / 2;
    int room =
        WEIGHT_BITS - LongMath.log2(Math.max(limit, lp.graph.maxWeight()), RoundingMode.CEILING);
    DualBound dual = new DualBound(lp.question, lp.reverse, Math.min(fine, room));
    double factor = Math.scalb(lp.scale, dual.shift);
    long[] presence = new long[lp.graph.n()];
    for (int arc = 0; arc < dual.pairs.length; arc++) {
      dual.chargePair(arc, rounded(relaxation.dual[lp.pairRow(arc)] * factor), presence);
    }
    for (int i = 0; i < lp.cuts.size(); i++) {
      long multiplier = rounded(relaxation.dual[lp.cutRow(i)] * factor);
      if (multiplier > 0) {
        dual.chargeCut(lp, lp.cuts.get(i), multiplier, presence);
      }
    }
    dual.sumUp(presence, true);
    return dual;
  }

  /** Multipliers run away where the relaxation has no solution. Any smaller ones are valid too. */
  private static long rounded(double multiplier) {
    assert !(multiplier < 0) : "the row is an inequality";
    return Math.min(1L << WEIGHT_BITS, Math.round(multiplier));
  }

  /** Takes in a pair's multiplier. The presence is what each vertex pays for being in the tree. */
  private void chargePair(int arc, long multiplier, long[] presence) {
    pairs[arc] = multiplier;
    charge[arc] += multiplier;
    charge[reverse[arc]] += multiplier;
    presence[graph.head(reverse[arc])] -= multiplier;
  }

  private void chargeCut(CutFormulation lp, Cut cut, long multiplier, long[] presence) {
    cuts.add(cut);
    cutMultipliers.add(multiplier);
    presence[cut.target()] += multiplier;
    for (int column : cut.columns()) {
      if (column < lp.y(0)) {
        charge[column] -= multiplier;
      } else {
        rootCharge[column - lp.r(0)] -= multiplier;
      }
    }
  }

  private long shifted(long units) {
    return shift < 0 ? units >> -shift : units << shift;
  }

  /** Adds up the bound. If it is priced, a vertex's price is that of the last one that k takes. */
  private void sumUp(long[] presence, boolean priced) {
    BitSet required = new BitSet();
    Arrays.stream(question.required()).forEach(required::set);
    long[] cheapest = new long[share.length];
    for (int v = 0; v < share.length; v++) {
      cheapest[v] = Long.MAX_VALUE;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        charge[arc] += presence[v];
        cheapest[v] = Math.min(cheapest[v], charge[arc]);
      }
    }
    long[] free =
        IntStream.range(0, share.length)
            .filter(v -> !required.get(v))
            .mapToLong(v -> cheapest[v])
            .toArray();
    if (priced && free.length > 0) {
      Arrays.sort(free);
      int wanted = question.k() - Math.max(1, question.required().length);
      price = (free[Math.max(0, wanted - 1)] + free[Math.min(free.length - 1, wanted)]) / 2;
    }
    withoutRoot = Math.multiplyExact(price, question.k() - 1L);
    for (int v = 0; v < share.length; v++) {
      long own = required.get(v) ? cheapest[v] - price : Math.min(0, cheapest[v] - price);
      share[v] = v == question.from() ? 0 : own;
      withoutRoot = Math.addExact(withoutRoot, share[v]);
      rootCharge[v] += presence[v] - share[v];
    }
    lowest = withoutRoot + roots().mapToLong(v -> rootCharge[v]).min().orElseThrow();
  }

  private IntStream roots() {
    int root = question.from();
    return root == Question.FREE ? IntStream.range(0, share.length) : IntStream.of(root);
  }

  /** Returns the bound in units, with its fraction. */
  double value() {
    return Math.scalb((double) lowest, -shift);
  }

  /** Returns the weight that no tree is under. */
  long bound() {
    long capped = Math.max(0, Math.min(lowest, 1L << WEIGHT_BITS));
    return shift < 0 ? capped << -shift : -(-capped >> shift);
  }

  /** Returns by how much, in units, the bound rises if a free vertex is deleted. */
  double worth(int v) {
    return Math.scalb((double) -share[v], -shift);
  }

  /** Fixes by reduced costs. */
  Survivors survivors(long limit) {
    long ceiling = shifted(limit - 1);
    MinHeap heap = new MinHeap();
    roots().forEach(v -> heap.add(withoutRoot + rootCharge[v], v));
    BitSet done = new BitSet();
    BitSet usable = new BitSet();
    while (!heap.isEmpty()) {
      long distance = heap.leastKey();
      int u = heap.remove();
      for (int arc = graph.firstArc(u); !done.get(u) && arc < graph.endArc(u); arc++) {
        int v = graph.head(arc);
        long total = distance + charge[reverse[arc]] - price - share[v];
        if (total <= ceiling && v != question.from()) {
          usable.set(arc);
          usable.set(reverse[arc]);
          if (!done.get(v)) {
            heap.add(total, v);
          }
        }
      }
      done.set(u);
    }
    BitSet needed = new BitSet();
    for (int v = 0; v < share.length; v++) {
      needed.set(v, share[v] < 0 && lowest - share[v] > ceiling);
    }
    Arrays.stream(question.required()).forEach(needed::clear);
    return new Survivors(usable, needed.stream().toArray());
  }

  /** Returns the question on the survivors, with the lines that lead there. */
  Reduction<MstQuestion> reduction(Survivors survivors, long limit) {
    return question
        .requiring(survivors.needed)
        .reducedTo(graph.withArcs(survivors.arcs::get), lines("fix " + limit), limit);
  }

  /** Returns the lines that start with this rule and go on with the multipliers. */
  Proof lines(String rule) {
    List<String> lines = new ArrayList<>(List.of(rule + " " + shift + " " + price));
    StringBuilder line = new StringBuilder();
    for (int arc = 0; arc < pairs.length; arc++) {
      if (pairs[arc] > 0) {
        line.append(' ').append(graph.head(reverse[arc]) + 1);
        line.append(' ').append(graph.head(arc) + 1).append(' ').append(pairs[arc]);
      }
    }
    if (!line.isEmpty()) {
      lines.add("pairs" + line);
    }
    for (int i = 0; i < cuts.size(); i++) {
      lines.add(Proof.line("cut " + cutMultipliers.get(i), cuts.get(i).set()));
    }
    return new Proof(lines);
  }
}
