package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.run.Meter;

/**
 * Warnsdorff's rule, known from the knight's tour: go to the free neighbour that has the fewest
 * free neighbours itself.
 *
 * <p>Such a vertex is the likeliest to be cut off if it is left for later, so a path that follows
 * the rule keeps to the rim of the free region and leaves it in one piece. Unlike the original,
 * this compares only a few neighbours from a random one on, and stops counting early. That breaks
 * ties at random and keeps a step cheap in a dense graph.
 */
final class Warnsdorff {
  /** A vertex with so many ways on is in no danger, so counting stops here. */
  private static final int PLENTY = 8;

  /** Where the rule wavers, one count in so many is too high by one, so that searches differ. */
  private static final int WAVER_ODDS = 4;

  private static final int LOOK_COST = 6;
  private static final int COUNT_COST = 36;

  /** What the path is after. */
  enum Aim {
    /** As many vertices as can be had. A dead end goes first, since this is its last chance. */
    COVER(6),
    /** To keep going. A dead end goes last. */
    ADVANCE(8),
    /** To meet some other vertex. Narrow places are no help, so any free neighbour will do. */
    WANDER(1);

    private final int candidates;

    Aim(int candidates) {
      this.candidates = candidates;
    }
  }

  private final Graph graph;
  private final boolean[] taken;
  private final Aim aim;
  private final SplittableRandom random;

  /** The caller keeps {@code taken} up to date. All other vertices are free. */
  Warnsdorff(Graph graph, boolean[] taken, Aim aim, SplittableRandom random) {
    this.graph = graph;
    this.taken = taken;
    this.aim = aim;
    this.random = random;
  }

  /** Returns the free neighbour to go to, or {@link Route#NONE} if there is none. */
  int choose(int v, Meter meter) {
    int degree = graph.degree(v);
    int arc = graph.firstArc(v) + (degree < 2 ? 0 : random.nextInt(degree));
    int best = NONE;
    int bestRank = Integer.MAX_VALUE;
    int compared = 0;
    for (int looked = 0; looked < degree && compared < aim.candidates; looked++) {
      int u = graph.head(arc);
      arc = arc + 1 == graph.endArc(v) ? graph.firstArc(v) : arc + 1;
      meter.charge(LOOK_COST);
      if (!taken[u]) {
        compared++;
        int rank = rank(u, meter);
        if (rank < bestRank) {
          best = u;
          bestRank = rank;
        }
      }
    }
    return best;
  }

  /** The lowest rank is chosen. */
  private int rank(int v, Meter meter) {
    if (aim == Aim.WANDER) {
      return 0;
    }
    meter.charge(COUNT_COST);
    int ways = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v) && ways < PLENTY; arc++) {
      ways += taken[graph.head(arc)] ? 0 : 1;
    }
    if (aim == Aim.ADVANCE) {
      return ways == 0 ? PLENTY + 1 : ways;
    }
    return random.nextInt(WAVER_ODDS) == 0 ? ways + 1 : ways;
  }
}
