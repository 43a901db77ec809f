package org.copse.problem.lighttree.cuts;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.question.Proof;
import org.copse.question.Reduction;
import org.copse.run.Run;

/**
 * One {@link DualAscent} in whole numbers, and the bound and the deletions that the checker derives
 * from it.
 *
 * <p>The ascent bounds the trees through each edge. A tree under a limit has only edges whose bound
 * is under it, and those must join k vertices. So the bound for all trees is their {@link
 * Bottleneck}. That is often well above the least of them, which may belong to a small cheap
 * cluster.
 *
 * <p>All numbers in fields are in units of 2^-shift.
 */
final class AscentBound {
  /** The price has about so many bits, so that rounding it loses next to nothing. */
  private static final int PRICE_BITS = 12;

  /** The limit has at most so many bits, which leaves room for the sum of all purses. */
  private static final int LIMIT_BITS = 32;

  /** The work for each vertex and arc beyond that of the ascent, most of it for sorting. */
  private static final long ITEM_WORK = 200;

  private final MstQuestion question;
  private final Graph graph;
  private final int shift;
  private final long price;
  private final long rootBonus;
  private final long[] growths;
  private final long work;

  /** What a tree with each arc's edge weighs at least. Empty if the ascent was given up. */
  private final long[] through;

  private long bottleneck = Long.MIN_VALUE;
  private int centre;

  /**
   * Runs an ascent on a trimmed question that has a choice of vertices.
   *
   * @param unitPrice in units of weight
   * @param allowed the work after which it is given up
   */
  AscentBound(MstQuestion question, double unitPrice, long limit, long allowed, Run run) {
    this.question = question;
    graph = question.graph();
    int room = LIMIT_BITS - LongMath.log2(Math.max(limit, graph.maxWeight()), RoundingMode.CEILING);
    shift = Math.min(room, Math.max(0, PRICE_BITS - Math.getExponent(unitPrice)));
    price = Math.max(1, Math.round(Math.scalb(Math.min(unitPrice, (double) limit), shift)));
    rootBonus = question.isRooted() ? shifted(limit) : 0;
    long[] weights = new long[graph.arcCount()];
    Arrays.setAll(weights, arc -> shifted(graph.weight(arc)));
    DualAscent ascent = new DualAscent(question, weights, price, rootBonus);
    through = new long[ascent.spendAll(allowed, run) ? weights.length : 0];
    growths = ascent.growths();
    work = ascent.work() + ITEM_WORK * graph.size();
    if (isFinished()) {
      int[] reverse = graph.reverseArcs();
      Arrays.setAll(
          through, arc -> Math.max(ascent.boundThrough(arc), ascent.boundThrough(reverse[arc])));
      Bottleneck first = Bottleneck.of(question, arc -> through[arc]);
      bottleneck = first.key();
      centre = first.centre();
    }
  }

  private long shifted(long units) {
    return shift < 0 ? units >> -shift : units << shift;
  }

  /** Whether the ascent ended within the allowed work. If not, only its work and value count. */
  boolean isFinished() {
    return through.length > 0;
  }

  long work() {
    return work;
  }

  /** Returns the bound in units, with its fraction. It may be negative. */
  double value() {
    return isFinished() ? Math.scalb((double) bottleneck, -shift) : Double.NEGATIVE_INFINITY;
  }

  /** Returns the weight that no tree is under, or the limit if that is less. */
  long bound(long limit) {
    if (bottleneck > shifted(limit - 1)) {
      return limit;
    }
    return shift < 0 ? Math.max(0, bottleneck) << -shift : -(-Math.max(0, bottleneck) >> shift);
  }

  /** Returns the proof of a positive bound. */
  Proof proofOf(long bound) {
    return line(bound).then(Proof.of("count"));
  }

  /** Returns a vertex of the first component that could hold a tree: the root, if there is one. */
  int centre() {
    return centre;
  }

  /** Returns the order in which the edges with the lowest bounds come first. */
  Prim.Key byBound() {
    return (tail, arc) -> through[arc];
  }

  /** Returns the question on the edges that a tree under the limit can use. */
  Reduction<MstQuestion> reduction(long limit) {
    long ceiling = shifted(limit - 1);
    return question.reducedTo(graph.withArcs(arc -> through[arc] <= ceiling), line(limit), limit);
  }

  private Proof line(long limit) {
    StringBuilder line =
        new StringBuilder("ascent " + limit + " " + shift + " " + price + " " + rootBonus);
    for (int i = 0; i < growths.length; i += 2) {
      line.append(' ').append(growths[i] + 1).append(' ').append(growths[i + 1]);
    }
    return Proof.of(line.toString());
  }
}
