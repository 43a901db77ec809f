package org.copse.method.relaxation;

/**
 * The program to minimise cx, where x lies within its bounds and Ax is at least b, as a first-order
 * method needs it. The matrix is known only by its products, so it need not be stored.
 */
public interface LinearProgram {
  /** Returns each variable's lower bound. Callers do not change the array. */
  double[] lower();

  /** Returns each variable's upper bound. Callers do not change the array. */
  double[] upper();

  /** Returns how many of the rows, which come first, must hold with equality. */
  int equalities();

  /** Writes c - yA: each variable's cost under the multipliers y. */
  void reducedCosts(double[] dual, double[] into);

  /** Writes b - Ax: by how much the point x violates each row. */
  void violations(double[] primal, double[] into);

  /**
   * Writes a positive step for each variable and each row. Scaled on both sides by their square
   * roots, A must have a norm of at most 1. The reciprocals of the absolute sums of its columns and
   * of its rows will do (Pock and Chambolle).
   */
  void precondition(double[] primalStep, double[] dualStep);
}
