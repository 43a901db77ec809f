package org.copse.method.coloring;

import java.util.BitSet;
import java.util.List;
import org.copse.method.repsets.UniversalFamilies;
import org.copse.run.Run;

/** Universal sets, for the engines that derandomize a two-colouring. */
public final class UniversalSets {
  private final UniversalFamilies families;

  public UniversalSets(Run run) {
    families = new UniversalFamilies(run);
  }

  /**
   * Returns subsets of 0..n-1 of which, for any p elements and q others, one has the p and none of
   * the q.
   */
  public List<BitSet> of(int n, int p, int q) {
    return families.separating(n, p, q, 1).members();
  }
}
