package org.copse.method.simplex;

import java.util.Arrays;

/**
 * One row of the simplex tableau: how a basic variable changes with each of the others. It is a row
 * of the basis's inverse times the matrix, summed over just the rows that it touches.
 */
final class TableauRow {
  /** The row of the inverse, by position. */
  final double[] inverseRow;

  /**
   * By variable. Only the first {@link #size} of {@link #variables} have an entry that is not 0.
   */
  final double[] entry;

  final int[] variables;
  int size;

  private final SparseMatrix rows;
  private final int n;

  TableauRow(SparseMatrix rows, int n) {
    this.rows = rows;
    this.n = n;
    inverseRow = new double[rows.vectors() + 1];
    entry = new double[n + rows.vectors()];
    variables = new int[entry.length + 1];
  }

  /** Computes the row at a position, which is the next to leave, and returns the work done. */
  long compute(Basis basis, int position) {
    for (int i = 0; i < size; i++) {
      entry[variables[i]] = 0;
    }
    Arrays.fill(inverseRow, 0);
    inverseRow[position] = 1;
    basis.factors.solveTransposed(inverseRow, position);
    long work = n;
    int count = 0;
    for (int at = 0; at < rows.vectors(); at++) {
      if (inverseRow[at] != 0) {
        int row = basis.rowAt[at];
        rows.addTo(entry, row, inverseRow[at]);
        entry[n + row] = -inverseRow[at];
        variables[count++] = n + row;
        work += rows.start[row + 1] - rows.start[row] + 4;
      }
    }
    for (int variable = 0; variable < n; variable++) {
      variables[count] = variable;
      count += entry[variable] != 0 ? 1 : 0;
    }
    size = count;
    return work + 8L * count;
  }
}
