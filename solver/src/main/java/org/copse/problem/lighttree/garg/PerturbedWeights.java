package org.copse.problem.lighttree.garg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.graph.Kruskal;
import org.copse.problem.lighttree.MstQuestion;

/**
 * A graph's weights on a grid so fine that halving a slack loses nothing that matters.
 *
 * <p>Every weight and every vertex's potential is raised by its own tiny amount. That is the one
 * rule for ties: no two events coincide, so two potentials that are close enough differ in one
 * event. The amounts lie below the coarser grid of the proof, to which moats are rounded down, so
 * they are feasible there for the true weights.
 */
final class PerturbedWeights {
  /** The bits below the proof's grid. */
  static final int FINE_BITS = 56;

  /** The bits of the proof's grid beyond those of n, which absorb the rounding of 2n moats. */
  private static final int GUARD_BITS = 4;

  final int n;
  final int root;

  /** The bits of the proof's grid: rounding all moats costs under a quarter of a unit. */
  final int shift;

  // The edges, lightest first.
  final int[] tail;
  final int[] head;
  final BigInteger[] weight;

  /**
   * What each vertex's potential is raised by. It rises with the vertex, and is under any half
   * edge.
   */
  final BigInteger[] bonus;

  PerturbedWeights(MstQuestion question, long seed) {
    Graph graph = question.graph();
    n = graph.n();
    root = question.from();
    shift = Integer.SIZE - Integer.numberOfLeadingZeros(n) + GUARD_BITS;
    int[] arcs = Kruskal.edgesByWeight(graph);
    int[] tails = graph.tails();
    tail = Arrays.stream(arcs).map(arc -> tails[arc]).toArray();
    head = Arrays.stream(arcs).map(graph::head).toArray();
    SplittableRandom random = new SplittableRandom(seed);
    long[] raise =
        random.longs(arcs.length, 1L << FINE_BITS - 1, 1L << FINE_BITS).sorted().toArray();
    weight = new BigInteger[arcs.length];
    Arrays.setAll(
        weight,
        i ->
            BigInteger.valueOf(graph.weight(arcs[i]))
                .shiftLeft(shift + FINE_BITS)
                .add(BigInteger.valueOf(raise[i])));
    bonus =
        random
            .longs(n, 0, 1L << FINE_BITS - 2)
            .sorted()
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new);
  }
}
