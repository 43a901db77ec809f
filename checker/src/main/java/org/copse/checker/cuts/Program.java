package org.copse.checker.cuts;

import java.util.Arrays;
import java.util.List;

/**
 * A 0-1 program in which every witness of a claim is a point of the same cost.
 *
 * @param required the columns that are 1 in every witness
 * @param rows the program's own, and then the cuts; each is built when a multiplier first needs it
 * @param ownRows how many of those are the program's own
 */
record Program(long[] costs, int[] required, List<Recipe> rows, int ownRows) {
  /** The condition that a sum is at least a number, or equals it. No column comes twice. */
  record Row(int[] columns, int[] coefficients, int least, boolean isEquation) {}

  /** Builds a row from an empty sum. */
  interface Recipe {
    Row build(Sum sum);
  }

  /** Collects the terms of one row after another, but for the columns that are gone for good. */
  static final class Sum {
    private final boolean[] gone;
    private final int[] columns;
    private final int[] coefficients;
    private int terms;

    Sum(boolean[] gone) {
      this.gone = gone;
      columns = new int[gone.length];
      coefficients = new int[gone.length];
    }

    Sum add(int column, int coefficient) {
      if (!gone[column]) {
        columns[terms] = column;
        coefficients[terms++] = coefficient;
      }
      return this;
    }

    /** Returns the row, and leaves the sum empty. */
    Row compared(int least, boolean isEquation) {
      int count = terms;
      terms = 0;
      return new Row(
          Arrays.copyOf(columns, count), Arrays.copyOf(coefficients, count), least, isEquation);
    }
  }
}
