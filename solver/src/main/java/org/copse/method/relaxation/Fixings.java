package org.copse.method.relaxation;

import java.util.BitSet;
import java.util.List;

/**
 * What a node knows of each column: it is free, or fixed to 1, or else fixed to 0. The sets are
 * never changed.
 */
record Fixings(BitSet free, BitSet ones) {
  static Fixings of(Model model) {
    BitSet free = new BitSet();
    free.set(0, model.costs().length);
    free.andNot(model.required());
    return new Fixings(free, model.required());
  }

  Fixings copy() {
    return new Fixings((BitSet) free.clone(), (BitSet) ones.clone());
  }

  /** Changes a {@link #copy} that nobody else has seen yet. */
  void fix(int column, boolean one) {
    free.clear(column);
    ones.set(column, one);
  }

  Fixings with(int column, boolean one) {
    Fixings changed = copy();
    changed.fix(column, one);
    return changed;
  }

  /** Returns the columns that are not fixed to 0. */
  BitSet live() {
    BitSet live = (BitSet) free.clone();
    live.or(ones);
    return live;
  }

  /**
   * Fixes the columns of each equation that can only be met at its lowest or its highest value, as
   * the edges of an unused vertex. This is one pass over the rows in order, and the checker makes
   * the same pass after each line that fixes a column.
   */
  Fixings propagated(List<CutPool.Entry> modelRows) {
    Fixings changed = copy();
    for (CutPool.Entry entry : modelRows) {
      if (entry.row().isEquation()) {
        changed.force(entry.row());
      }
    }
    return changed;
  }

  private void force(Row row) {
    int lowest = 0;
    int highest = 0;
    for (int i = 0; i < row.columns().length; i++) {
      int coefficient = row.coefficients()[i];
      if (free.get(row.columns()[i])) {
        lowest += Math.min(0, coefficient);
        highest += Math.max(0, coefficient);
      } else if (ones.get(row.columns()[i])) {
        lowest += coefficient;
        highest += coefficient;
      }
    }
    if (lowest < highest && (lowest == row.least() || highest == row.least())) {
      for (int i = 0; i < row.columns().length; i++) {
        if (free.get(row.columns()[i])) {
          fix(row.columns()[i], (row.coefficients()[i] > 0) == (highest == row.least()));
        }
      }
    }
  }
}
