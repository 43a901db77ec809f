package org.copse.problem.longpath;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Lengthens a path or a cycle. A move frees a stretch of it and puts in the deepest way between the
 * same two vertices that a random depth-first search finds, unless that is shorter.
 *
 * <p>A path is kept as a cycle through one more vertex, which leads to its possible first vertices
 * and from its possible last ones.
 */
public final class Stretching implements Engine.Attempt {
  private static final int OFF = -1;

  private final LongPathQuestion question;
  private final Graph graph;
  private final int n;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private final int[] next;
  private final int[] seen;
  private final int[] parent;
  private final int[] depth;
  private final IntArrayList freed = new IntArrayList();
  private int stamp;
  private int anchor;
  private int length;
  private long patience;
  private long credit;

  public Stretching(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    n = graph.n();
    random = run.random();
    next = new int[n + 1];
    seen = new int[n + 1];
    parent = new int[n + 1];
    depth = new int[n + 1];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    long sinceReport = 0;
    for (credit += budget; credit > 0 && !incumbent.closed(); credit -= 100) {
      run.poll();
      int before = length;
      if (--patience < 0) {
        report();
        restart();
      } else {
        move();
      }
      patience = length == 0 ? 0 : length > before || patience < 0 ? 300 + 60L * length : patience;
      if (question.k() > 0 || ++sinceReport > length / 16) {
        sinceReport = 0;
        report();
      }
    }
    report();
  }

  private void report() {
    if (!incumbent.closed() && length >= question.needed(incumbent.upper())) {
      int first = question.cycle() ? anchor : next[n];
      incumbent.offer("stretching", IntStream.iterate(first, v -> next[v]).limit(length).toArray());
    }
  }

  private void restart() {
    Arrays.fill(next, OFF);
    length = 0;
    credit -= n;
    if (question.cycle()) {
      closeDeepest();
    } else {
      anchor = n;
      next[n] = n;
      replace(n, n, 1, Integer.MAX_VALUE);
    }
  }

  /** Starts with the longest cycle that one arc closes in a depth-first search. */
  private void closeDeepest() {
    stamp++;
    int[] branch = new int[n];
    int bottom = OFF;
    branch[0] = random.nextInt(n);
    seen[branch[0]] = stamp;
    depth[branch[0]] = 0;
    for (int level = 0, entered = 0; level >= 0; ) {
      int u = choose(branch[level], OFF);
      if (u == OFF) {
        level--;
        continue;
      }
      seen[u] = stamp;
      parent[u] = branch[level];
      branch[++level] = u;
      depth[u] = level;
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int top = graph.head(arc);
        if (seen[top] == stamp && depth[top] <= level - length && branch[depth[top]] == top) {
          length = level - depth[top] + 1;
          anchor = top;
          bottom = u;
        }
      }
      if (++entered % 4096 == 0) {
        run.poll();
      }
    }
    for (int v = bottom, after = anchor, left = length;
        left > 0;
        after = v, v = parent[v], left--) {
      next[v] = after;
    }
  }

  private void move() {
    int first = random.nextInt(n + 1);
    for (int tries = 0; next[first] == OFF; tries++) {
      first = tries < 20 ? random.nextInt(n + 1) : next[anchor];
    }
    int last = next[first];
    freed.clear();
    for (int more =
            (int) Math.pow(length + 1.0, random.nextDouble() * random.nextDouble() * 1.2)
                - random.nextInt(2);
        more > 0 && last != first && last != n;
        more--) {
      freed.add(last);
      last = next[last];
    }
    freed.forEach(v -> next[v] = OFF);
    anchor = question.cycle() ? first : n;
    if (!replace(
        first,
        last,
        freed.size(),
        (8 + 2 * freed.size()) << Integer.numberOfTrailingZeros(random.nextInt() | 1 << 8))) {
      for (int i = 0; i < freed.size(); i++) {
        next[freed.get(i)] = i + 1 < freed.size() ? freed.get(i + 1) : last;
      }
    }
  }

  private boolean leadsTo(int v, int target) {
    return target == n
        ? v != n && (question.to() == Question.FREE || v == question.to())
        : v == n ? question.from() == target : graph.arc(v, target) >= 0;
  }

  /** Searches so many vertices for a way with at least so many between two, and puts it in. */
  private boolean replace(int first, int last, int least, int most) {
    stamp++;
    depth[first] = 0;
    parent[first] = OFF;
    int best = OFF;
    for (int v = first, entered = 0; v != OFF && entered < most; ) {
      int u = v == question.to() ? OFF : choose(v, last);
      if (u == OFF) {
        v = parent[v];
      } else {
        seen[u] = stamp;
        parent[u] = v;
        depth[u] = depth[v] + 1;
        best = (best == OFF || depth[u] > depth[best]) && leadsTo(u, last) ? u : best;
        v = u;
        if (++entered % 4096 == 0) {
          run.poll();
        }
      }
    }
    if (best == OFF || depth[best] < least) {
      return false;
    }
    length += depth[best] - (length == 0 ? 0 : least);
    for (int v = best, after = last; v != OFF; after = v, v = parent[v]) {
      next[v] = after;
    }
    return true;
  }

  private boolean isFree(int v) {
    return next[v] == OFF && seen[v] != stamp;
  }

  /**
   * Returns a free neighbour: mostly one with few ways on, and the last vertex only as a last
   * resort.
   */
  private int choose(int v, int last) {
    if (v == n) {
      int start =
          question.from() != Question.FREE
              ? question.from()
              : last == n || freed.isEmpty() ? random.nextInt(n) : near(last);
      return isFree(start) ? start : OFF;
    }
    int best = OFF;
    int fewest = Integer.MAX_VALUE;
    int offset = random.nextInt(Math.max(1, graph.degree(v)));
    for (int i = 0, compared = 0; i < graph.degree(v) && compared < 6; i++) {
      int u = graph.head(graph.firstArc(v) + (offset + i) % graph.degree(v));
      credit -= 8;
      if (isFree(u)) {
        int ways = u == question.to() ? 99 : random.nextInt(8) / 6;
        for (int arc = graph.firstArc(u); arc < graph.endArc(u) && ways < 8; arc++) {
          ways += isFree(graph.head(arc)) ? 1 : 0;
        }
        credit -= 40;
        best = ways < fewest ? u : best;
        fewest = Math.min(fewest, ways);
        compared++;
      }
    }
    return best;
  }

  /** Returns where a random walk ends that goes backwards from a vertex over free ones. */
  private int near(int last) {
    Graph incoming = graph.reversed();
    int v = last;
    for (int step = 0; step < 8 * (freed.size() + 2) && incoming.degree(v) > 0; step++) {
      int u = incoming.head(incoming.firstArc(v) + random.nextInt(incoming.degree(v)));
      v = next[u] == OFF ? u : v;
      credit -= 15;
    }
    return v;
  }
}
