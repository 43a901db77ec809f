package org.copse.method.decomposition;

/**
 * A tree decomposition, given as an elimination order.
 *
 * <p>To eliminate a vertex is to make its neighbours a clique and delete it. The vertex and those
 * neighbours are its bag, and the bag's parent is that of the neighbour which is eliminated first.
 *
 * @param order the vertices to eliminate; any others stay to the end
 * @param cost the estimated work of {@link LongestPathProgram} over these bags
 */
public record TreeDecomposition(int[] order, double cost) {
  /** The most vertices of a bag, so that a state of it fits in a long. */
  public static final int LARGEST_BAG = Long.SIZE / BoundaryState.BITS;

  private static final double BAG_COST = 2000;
  private static final double PAIR_COST = 3;

  /** Each further vertex of a bag brings about so many times more pairs of states to join. */
  private static final double PAIR_GROWTH = 7;

  /** Returns the estimated work at the bag of a vertex that has so many neighbours. */
  static double bagCost(int neighbours) {
    return BAG_COST + PAIR_COST * Math.pow(PAIR_GROWTH, neighbours);
  }
}
