package org.copse.problem.pattern;

import java.util.Optional;
import org.copse.question.Witness;

/**
 * The depth-first search for a copy from one image of the root. It can pause between any two steps.
 *
 * <p>It places the nodes in the order of the {@link CandidateLists}, and keeps a lower bound on the
 * copy: the costs of what is placed, which include the cheapest way to finish. The nodes of a run
 * are interchangeable, so they take their candidates in rising order, and no copy is met twice. For
 * the same reason the first candidate that reaches the limit ends its list.
 */
final class Backtracking {
  private final CandidateLists candidates;
  private final int[] image;

  /** For each place, the index of its image in its table. */
  private final int[] rank;

  /** For each place, the bound without what is left of its run. */
  private final long[] base;

  private final boolean[] used;
  private long bound;
  private int place;

  /** Whether the current place has just got an image. */
  private boolean placed;

  /** The placements so far, as the checker counts them. */
  long work;

  /** The least bound that reached the limit. */
  long lowestCut = CandidateLists.NEVER;

  Backtracking(CandidateLists candidates, int n) {
    this.candidates = candidates;
    image = new int[candidates.k];
    rank = new int[candidates.k];
    base = new long[candidates.k];
    used = new boolean[n];
  }

  void start(int root, long rootBound) {
    image[0] = root;
    bound = rootBound;
    place = 0;
    placed = true;
  }

  boolean isBusy() {
    return placed || place > 0;
  }

  /** Takes up to so many steps under a limit, and returns a copy as soon as it has one. */
  Optional<Witness> advance(int steps, long limit) {
    for (int step = 0; step < steps && isBusy(); step++) {
      if (placed) {
        work++;
        if (place == candidates.k - 1) {
          placed = false;
          return Optional.of(copy());
        }
        descend();
      }
      tryNext(limit);
    }
    return Optional.empty();
  }

  private Witness copy() {
    int[] imageOfNode = new int[candidates.k];
    for (int i = 0; i < candidates.k; i++) {
      imageOfNode[candidates.node[i]] = image[i];
    }
    return Witness.path(imageOfNode);
  }

  private void descend() {
    assert !used[image[place]];
    used[image[place++]] = true;
    int parent = candidates.parent[place];
    CandidateLists.Table table = candidates.tables[place];
    if (place > 1 && candidates.runLeft[place - 1] > 1) {
      base[place] = bound;
      rank[place] = rank[place - 1];
    } else {
      int first = table.first()[image[parent]];
      int back = parent == 0 ? -1 : image[candidates.parent[parent]];
      base[place] = bound - table.cheapest(image[parent], first, candidates.runLeft[place], back);
      rank[place] = first - 1;
    }
  }

  private void tryNext(long limit) {
    CandidateLists.Table table = candidates.tables[place];
    int u = image[candidates.parent[place]];
    int next = rank[place] + 1;
    while (next < table.first()[u + 1] && used[table.vertex()[next]]) {
      next++;
    }
    rank[place] = next;
    long run = table.cheapest(u, next, candidates.runLeft[place], -1);
    placed = run != CandidateLists.NEVER && base[place] + run < limit;
    if (placed) {
      image[place] = table.vertex()[next];
      bound = base[place] + table.cost()[next];
    } else {
      lowestCut = run == CandidateLists.NEVER ? lowestCut : Math.min(lowestCut, base[place] + run);
      used[image[--place]] = false;
    }
  }
}
