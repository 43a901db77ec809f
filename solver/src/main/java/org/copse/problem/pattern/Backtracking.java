package org.copse.problem.pattern;

import java.util.Optional;
import java.util.stream.IntStream;
import org.copse.question.Witness;

/** The depth-first search from one image of the root. It can pause between any two steps. */
final class Backtracking {
  private final CandidateLists choices;
  private final int[] image;
  private final int[] rank;

  /** For each place, the bound without what is left of its run. */
  private final long[] base;

  private final boolean[] used;
  private long bound;
  private int place;
  private boolean placed;

  /** The placements so far, as the checker counts them. */
  long work;

  /** The least bound that reached the limit. */
  long lowestCut = CandidateLists.NEVER;

  Backtracking(CandidateLists choices, int n) {
    this.choices = choices;
    image = new int[choices.k];
    rank = new int[choices.k];
    base = new long[choices.k];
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
        if (place == choices.k - 1) {
          placed = false;
          int[] copy = new int[choices.k];
          IntStream.range(0, copy.length).forEach(i -> copy[choices.node[i]] = image[i]);
          return Optional.of(Witness.path(copy));
        }
        descend();
      }
      tryNext(limit);
    }
    return Optional.empty();
  }

  private void descend() {
    used[image[place++]] = true;
    int parent = choices.parent[place];
    CandidateLists.Table table = choices.tables[place];
    if (place > 1 && choices.runLeft[place - 1] > 1) {
      base[place] = bound;
      rank[place] = rank[place - 1];
    } else {
      int first = table.first()[image[parent]];
      int back = parent == 0 ? -1 : image[choices.parent[parent]];
      base[place] = bound - table.cheapest(image[parent], first, choices.runLeft[place], back);
      rank[place] = first - 1;
    }
  }

  private void tryNext(long limit) {
    CandidateLists.Table table = choices.tables[place];
    int u = image[choices.parent[place]];
    int next = rank[place] + 1;
    while (next < table.first()[u + 1] && used[table.vertex()[next]]) {
      next++;
    }
    rank[place] = next;
    long run = table.cheapest(u, next, choices.runLeft[place], -1);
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
