package org.copse.checker.cuts;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A 0-1 program in which every witness of a claim is a point of the same cost.
 *
 * @param required the columns that are 1 in every witness
 * @param rows the program's own, and then the cuts; each is built when a multiplier first needs it
 * @param ownRows how many of those are the program's own
 */
record Program(long[] costs, int[] required, List<Supplier<Row>> rows, int ownRows) {
  /** The condition that a sum is at least a number, or equals it. No column comes twice. */
  record Row(int[] columns, int[] coefficients, int least, boolean isEquation) {}

  /** Collects the terms of a row. */
  static final class Sum {
    private final IntStream.Builder columns = IntStream.builder();
    private final IntStream.Builder coefficients = IntStream.builder();

    Sum add(int column, int coefficient) {
      columns.add(column);
      coefficients.add(coefficient);
      return this;
    }

    Row compared(int least, boolean isEquation) {
      return new Row(columns.build().toArray(), coefficients.build().toArray(), least, isEquation);
    }
  }
}
