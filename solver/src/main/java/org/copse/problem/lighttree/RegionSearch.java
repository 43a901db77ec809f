package org.copse.problem.lighttree;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.question.Reduction;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * A short {@link Walk} that is confined to the region where a bound expects the lightest tree. In a
 * large graph, a walk that may go anywhere spends most of its time in the wrong places.
 */
public final class RegionSearch {
  /** The region has so many times k vertices: enough for a choice, and few enough to search. */
  private static final double REACH = 2;

  /** Added to the region, so that small trees have room to move. */
  private static final int SPARE_VERTICES = 20;

  private RegionSearch() {}

  /**
   * Returns a light tree of a trimmed question, after about so much work.
   *
   * @param centre where the region grows from; the root, if there is one
   * @param promise the order in which it takes edges
   */
  public static Tree around(
      MstQuestion question, int centre, Prim.Key promise, long work, Run run) {
    int k = question.k();
    int wanted = (int) Math.min(question.graph().n(), REACH * k + SPARE_VERTICES);
    Prim prim = new Prim(question.graph());
    Tree grown = prim.grow(centre, Subtrees.affordableSize(wanted, k), promise);
    int[] region = Arrays.stream(grown.vertices()).sorted().toArray();
    Reduction<MstQuestion> part = question.on(region);
    Walk walk = new Walk(part.question(), new SplittableRandom(work), run);
    Tree guided = prim.cutDown(grown, k, question.isRooted(), run);
    walk.adopt(Arrays.stream(guided.vertices()).map(v -> Arrays.binarySearch(region, v)).toArray());
    walk.advance(Meter.of((double) work));
    Tree best = walk.best().orElseThrow();
    int[] vertices = Arrays.stream(best.vertices()).map(v -> region[v]).toArray();
    return new Tree(vertices, best.parent(), best.weights());
  }
}
