package org.copse.method.simplex;

/**
 * Minimise {@code cost · x} where each variable and each row's value lies between two finite
 * bounds.
 *
 * @param lower the bounds of the variables, followed by those of the rows; as is {@code upper}
 * @param rows the matrix, row by row
 */
public record BoxedProgram(double[] cost, double[] lower, double[] upper, SparseMatrix rows) {
  public int variables() {
    return cost.length;
  }
}
