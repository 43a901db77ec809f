package org.copse.problem.lighttree.cuts;

/**
 * The inequality that an arc enters a set, or the root is in it, if the tree has its first vertex.
 *
 * @param columns the variables on the larger side, in the {@link CutFormulation} that made it
 */
record Cut(int[] set, int[] columns) {
  int target() {
    return set[0];
  }
}
