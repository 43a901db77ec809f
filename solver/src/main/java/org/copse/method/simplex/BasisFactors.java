package org.copse.method.simplex;

import java.util.Arrays;

/**
 * A simplex basis B as triangular factors L and U, kept up to date as Forrest and Tomlin do in
 * "Updated triangular factors of the basis to maintain sparsity in the product form simplex
 * method".
 *
 * <p>Rows and columns are numbered by their step in the elimination, called their
 * <em>position</em>. When a column is replaced, its position moves to the end of U's order, and a
 * row operation that is stored beside L clears what that leaves under the diagonal. Both
 * ingredients are by-products of the two solves that the simplex step has just made. Solves work in
 * place on dense vectors and skip zeros, so each takes O(m) time, plus the entries that it needs.
 */
final class BasisFactors {
  /** Smaller values in a solve are rounding errors, and are dropped to keep vectors sparse. */
  private static final double NEGLIGIBLE = 1e-13;

  private static final int MOST_UPDATES = 120;

  private final int size;
  private final SparseMatrix lowerColumns;
  private final SparseMatrix lowerRows;

  /** The positions whose column, or row, of L has entries. */
  private final int[] lowerColumnsUsed;

  private final int[] lowerRowsUsed;
  private final GrowingVectors upperColumns;
  private final GrowingVectors upperRows;
  private final double[] diagonal;

  /** The positions in U's order. One that has moved to the end leaves {@link #size} behind. */
  private final int[] order;

  private final int[] placeInOrder;
  private final SparseMatrix rowOperations;
  private final int[] operatedRow;
  private int updates;
  private final int firstEntries;
  private int entries;

  /** The entering column before its solve with U, and the leaving row just after its own. */
  private final double[] spike;

  private final double[] leavingRow;

  /** Takes a complete elimination, with the position of each of its rows and columns. */
  BasisFactors(Markowitz elimination, int[] rowPosition, int[] columnPosition) {
    size = elimination.steps;
    elimination.multipliers.renumber(rowPosition);
    elimination.upperRows.renumber(columnPosition);
    lowerColumns = elimination.multipliers;
    lowerRows = lowerColumns.transposed(size);
    lowerColumnsUsed = used(lowerColumns);
    lowerRowsUsed = used(lowerRows);
    upperColumns = new GrowingVectors(elimination.upperRows.transposed(size));
    upperRows = new GrowingVectors(elimination.upperRows);
    diagonal = elimination.pivot;
    order = new int[size + MOST_UPDATES];
    Arrays.setAll(order, position -> position);
    placeInOrder = Arrays.copyOf(order, size);
    rowOperations = new SparseMatrix(size);
    operatedRow = new int[MOST_UPDATES];
    firstEntries = lowerColumns.entries() + elimination.upperRows.entries() + size;
    entries = firstEntries;
    spike = new double[size];
    leavingRow = new double[size];
  }

  /** Makes a copy for a trial. The original must not be updated while the copy is in use. */
  BasisFactors(BasisFactors other) {
    size = other.size;
    lowerColumns = other.lowerColumns;
    lowerRows = other.lowerRows;
    lowerColumnsUsed = other.lowerColumnsUsed;
    lowerRowsUsed = other.lowerRowsUsed;
    upperColumns = new GrowingVectors(other.upperColumns);
    upperRows = new GrowingVectors(other.upperRows);
    diagonal = other.diagonal.clone();
    order = other.order.clone();
    placeInOrder = other.placeInOrder.clone();
    rowOperations = other.rowOperations;
    operatedRow = other.operatedRow;
    updates = other.updates;
    firstEntries = other.firstEntries;
    entries = other.entries;
    spike = other.spike;
    leavingRow = other.leavingRow;
  }

  private static int[] used(SparseMatrix matrix) {
    int[] used = new int[matrix.vectors()];
    int count = 0;
    for (int i = 0; i < used.length; i++) {
      if (matrix.start[i + 1] > matrix.start[i]) {
        used[count++] = i;
      }
    }
    return Arrays.copyOf(used, count);
  }

  int entries() {
    return entries;
  }

  boolean isFresh() {
    return updates == 0;
  }

  /** Whether factorising afresh is due, or would by now save time. */
  boolean isWorn() {
    return updates == MOST_UPDATES || entries > 3 * firstEntries;
  }

  /**
   * Solves B x = b in place. Vectors have one place more than the basis has positions.
   *
   * @param enters whether b is the column of the next {@link #update}
   */
  void solve(double[] vector, boolean enters) {
    for (int position : lowerColumnsUsed) {
      if (Math.abs(vector[position]) > NEGLIGIBLE) {
        lowerColumns.addTo(vector, position, -vector[position]);
      }
    }
    for (int i = 0; i < updates; i++) {
      vector[operatedRow[i]] -= rowOperations.dot(i, vector);
    }
    if (enters) {
      System.arraycopy(vector, 0, spike, 0, size);
    }
    for (int i = size + updates - 1; i >= 0; i--) {
      substitute(vector, order[i], upperColumns);
    }
  }

  /**
   * Solves y B = c in place.
   *
   * @param leaving the position of the next {@link #update}, if c is its unit vector, or else -1
   */
  void solveTransposed(double[] vector, int leaving) {
    for (int i = leaving < 0 ? 0 : placeInOrder[leaving]; i < size + updates; i++) {
      substitute(vector, order[i], upperRows);
    }
    if (leaving >= 0) {
      System.arraycopy(vector, 0, leavingRow, 0, size);
    }
    for (int i = updates - 1; i >= 0; i--) {
      if (Math.abs(vector[operatedRow[i]]) > NEGLIGIBLE) {
        rowOperations.addTo(vector, i, -vector[operatedRow[i]]);
      }
    }
    for (int i = lowerRowsUsed.length - 1; i >= 0; i--) {
      int position = lowerRowsUsed[i];
      if (Math.abs(vector[position]) > NEGLIGIBLE) {
        lowerRows.addTo(vector, position, -vector[position]);
      }
    }
  }

  private void substitute(double[] vector, int position, GrowingVectors triangle) {
    double value = vector[position];
    if (Math.abs(value) > NEGLIGIBLE) {
      value /= diagonal[position];
      vector[position] = value;
      triangle.subtractFrom(vector, position, value);
    } else {
      vector[position] = 0;
    }
  }

  /** Replaces the column at a position, given that place of the entering column's solution. */
  void update(int position, double pivot) {
    entries -= upperColumns.clear(position, upperRows) + upperRows.clear(position, upperColumns);
    rowOperations.truncate(updates);
    for (int other = 0; other < size; other++) {
      if (leavingRow[other] != 0 && other != position) {
        rowOperations.add(other, -leavingRow[other] * diagonal[position]);
        entries++;
      }
      if (Math.abs(spike[other]) > NEGLIGIBLE && other != position) {
        upperColumns.add(position, other, spike[other]);
        upperRows.add(other, position, spike[other]);
        entries++;
      }
    }
    rowOperations.endVector();
    operatedRow[updates] = position;
    diagonal[position] *= pivot;
    order[placeInOrder[position]] = size;
    placeInOrder[position] = size + updates;
    order[size + updates++] = position;
  }
}
