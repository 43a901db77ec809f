package org.copse.method.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The rows, the columns and the basis of a node's last linear program. Children share their
 * parent's, so nothing here is ever changed.
 *
 * @param rowWeights the steepest-edge weight of each row whose logical is basic, and else 0
 * @param idle for how many solves in a row that logical has been basic
 * @param core the columns that the program has, unless they are fixed
 */
record WarmStart(
    List<CutPool.Entry> rows,
    float[] rowWeights,
    byte[] idle,
    int[] basicColumns,
    float[] columnWeights,
    BitSet core) {

  /** Returns the start from a basis of logicals alone. */
  static WarmStart cold(List<CutPool.Entry> rows, BitSet core) {
    return new WarmStart(List.of(), new float[0], new byte[0], new int[0], new float[0], core)
        .withRows(rows);
  }

  WarmStart withRows(List<CutPool.Entry> more) {
    List<CutPool.Entry> all = new ArrayList<>(rows);
    all.addAll(more);
    float[] weights = Arrays.copyOf(rowWeights, all.size());
    Arrays.fill(weights, rows.size(), all.size(), 1);
    return new WarmStart(
        all, weights, Arrays.copyOf(idle, all.size()), basicColumns, columnWeights, core);
  }

  WarmStart withColumns(int[] more) {
    BitSet larger = (BitSet) core.clone();
    Arrays.stream(more).forEach(larger::set);
    for (CutPool.Entry entry : rows) {
      Row row = entry.row();
      for (int i = 1;
          row.owner() >= 0 && !larger.get(row.owner()) && i < row.columns().length;
          i++) {
        larger.set(row.owner(), larger.get(row.columns()[i]));
      }
    }
    return new WarmStart(rows, rowWeights, idle, basicColumns, columnWeights, larger);
  }

  /**
   * Drops the cuts that have been idle for so many solves. The first rows are the model's, and
   * stay.
   */
  WarmStart withoutIdleCuts(int modelRows, int solves) {
    List<CutPool.Entry> kept = new ArrayList<>(rows.size());
    float[] weights = new float[rows.size()];
    byte[] ages = new byte[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      if (i < modelRows || idle[i] < solves) {
        weights[kept.size()] = rowWeights[i];
        ages[kept.size()] = idle[i];
        kept.add(rows.get(i));
      }
    }
    return new WarmStart(
        kept,
        Arrays.copyOf(weights, kept.size()),
        Arrays.copyOf(ages, kept.size()),
        basicColumns,
        columnWeights,
        core);
  }

  long bytes() {
    return 9L * rows.size() + 8L * basicColumns.length;
  }
}
