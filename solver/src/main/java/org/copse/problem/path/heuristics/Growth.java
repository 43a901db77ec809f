package org.copse.problem.path.heuristics;

import com.google.common.primitives.Ints;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.run.Run;

/**
 * Grows a path at a free end: from the deepest branch of a random depth-first search, on by Pósa's
 * rotations, and back a few vertices when those lead nowhere.
 */
public final class Growth {
  private static final String NAME = "path growing";

  private final Graph graph;
  private final int k;
  private final boolean pinned;
  private final SplittableRandom random;
  private final Run run;
  private final int[] path;

  /** Each vertex's place on the path, plus one; zero if it is not on it. */
  private final int[] place;

  private int length;
  private long budget;

  private Growth(PathQuestion question, long budget, Run run) {
    graph = question.graph();
    k = question.k();
    pinned = question.from() != Question.FREE;
    this.budget = budget;
    this.run = run;
    random = run.random();
    path = new int[k];
    place = new int[graph.n()];
  }

  /** Returns the attempt that starts afresh in each turn, with at least one pass over the graph. */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    return Engine.Attempt.untilWitness(
        incumbent,
        meter -> search(question, incumbent, meter.takeAll() + 100 * question.graph().size(), run));
  }

  /** Offers a path if a search of about this cost finds one. */
  private static void search(PathQuestion question, Incumbent incumbent, long budget, Run run) {
    if (question.hasBothEnds()) {
      new Detours(question, run).search(budget).ifPresent(path -> incumbent.offer(NAME, path));
      return;
    }
    boolean backwards = question.to() != Question.FREE;
    PathQuestion forwards = backwards ? question.mirrored() : question;
    Growth growth = new Growth(forwards, budget, run);
    do {
      growth.dive(growth.pinned ? forwards.from() : growth.random.nextInt(growth.graph.n()));
      growth.rotateAndExtend();
    } while (growth.length < growth.k && growth.budget > 0);
    if (growth.length == growth.k) {
      if (backwards) {
        Ints.reverse(growth.path);
      }
      incumbent.offer(NAME, growth.path);
    }
  }

  /** Takes the deepest branch of a search that prefers the neighbours with few ways on. */
  private void dive(int start) {
    cutTo(0);
    int[] parent = new int[graph.n()];
    int[] depth = new int[graph.n()];
    int[] scanned = new int[graph.n()];
    parent[start] = -1;
    depth[start] = 1;
    int deepest = start;
    int v = start;
    budget -= 200 + graph.n();
    for (int steps = 0; v >= 0 && depth[deepest] < k; steps++) {
      if (steps % 4096 == 0) {
        run.poll();
      }
      // Only the first visit compares neighbours, which keeps the dive linear at a hub.
      int next = scanned[v] == 0 ? narrowest(v, depth) : -1;
      while (next < 0 && scanned[v] < graph.degree(v)) {
        int u = graph.head(graph.firstArc(v) + scanned[v]++);
        next = depth[u] == 0 ? u : -1;
        budget -= 5;
      }
      if (next < 0) {
        v = parent[v];
      } else {
        parent[next] = v;
        depth[next] = depth[v] + 1;
        deepest = depth[next] > depth[deepest] ? next : deepest;
        v = next;
      }
    }
    length = depth[deepest];
    for (int u = deepest; u >= 0; u = parent[u]) {
      path[depth[u] - 1] = u;
      place[u] = depth[u];
    }
  }

  /** Returns an unmarked neighbour with few unmarked neighbours but some, as Warnsdorff would. */
  private int narrowest(int v, int[] marks) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    int degree = graph.degree(v);
    int offset = degree == 0 ? 0 : random.nextInt(degree);
    int compared = 0;
    for (int i = 0; i < degree && compared < 8; i++) {
      int u = graph.head(graph.firstArc(v) + (offset + i) % degree);
      budget -= 5;
      if (marks[u] == 0) {
        int ways = 0;
        for (int arc = graph.firstArc(u); arc < graph.endArc(u) && ways < 8; arc++) {
          ways += marks[graph.head(arc)] == 0 ? 1 : 0;
          budget -= 3;
        }
        ways = ways == 0 ? 9 : ways;
        best = ways < fewest ? u : best;
        fewest = Math.min(fewest, ways);
        compared++;
      }
    }
    return best;
  }

  private void rotateAndExtend() {
    int record = length;
    for (long idle = 0; length < k && budget > 0 && idle < 200 + 20L * length; idle++) {
      if (idle % 64 == 0) {
        run.poll();
      }
      budget -= 30;
      int end = path[length - 1];
      int next = narrowest(end, place);
      if (next >= 0) {
        path[length++] = next;
        place[next] = length;
        idle = length > record ? 0 : idle;
        record = Math.max(record, length);
      } else if (graph.directed() || graph.degree(end) < 2 || random.nextInt(32) == 0) {
        int back = 1 + Long.numberOfTrailingZeros(random.nextLong()) * (1 + random.nextInt(3));
        cutTo(Math.max(1, length - back));
      } else if (!pinned && random.nextInt(16) == 0) {
        reverseFrom(0);
      } else {
        reverseFrom(place[graph.head(graph.firstArc(end) + random.nextInt(graph.degree(end)))]);
      }
    }
  }

  private void cutTo(int shorter) {
    while (length > shorter) {
      place[path[--length]] = 0;
    }
  }

  private void reverseFrom(int start) {
    Ints.reverse(path, start, length);
    for (int i = start; i < length; i++) {
      place[path[i]] = i + 1;
    }
    budget -= 2L * (length - start);
  }
}
