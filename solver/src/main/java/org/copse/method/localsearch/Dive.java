package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * A random depth-first search through the free vertices, which the caller leads one vertex at a
 * time.
 *
 * <p>Every branch of its tree is a simple path, and by {@link Warnsdorff}'s rule the deepest is
 * often long. The vertices that it enters count as taken until {@link #finish}. A dive takes time
 * for what it visits only, so one object serves many small ones.
 */
final class Dive {
  /** Above this degree the rule picks only the first child, or a hub would take quadratic time. */
  private static final int HUB_DEGREE = 16;

  private static final int UNSCANNED = -1;
  private static final int POLL_PERIOD = 4096;
  private static final int ENTER_COST = 15;
  private static final int SCAN_COST = 5;

  private final Graph graph;
  private final boolean[] taken;
  private final Warnsdorff rule;
  private final SplittableRandom random;
  private final Run run;
  private final int[] parent;
  private final int[] depth;

  /** How many of a hub's arcs have been tried in turn, from {@link #scanOffset} on. */
  private final int[] scanned;

  /** The path from the root to the current vertex, which is at {@link #level}. */
  private final int[] branch;

  /** The vertices that this dive has marked as taken. */
  private final int[] marked;

  private int markedCount;
  private int level;
  private int depthLimit;
  private int scanOffset;

  Dive(Graph graph, boolean[] taken, Warnsdorff rule, SplittableRandom random, Run run) {
    this.graph = graph;
    this.taken = taken;
    this.rule = rule;
    this.random = random;
    this.run = run;
    parent = new int[graph.n()];
    depth = new int[graph.n()];
    scanned = new int[graph.n()];
    branch = new int[graph.n()];
    marked = new int[graph.n()];
  }

  /** Starts at a vertex, free or not, whose depth is 0. */
  void start(int root, int depthLimit) {
    assert markedCount == 0 : "the last dive was not finished";
    this.depthLimit = depthLimit;
    scanOffset = random.nextInt(graph.n());
    level = -1;
    enter(root, NONE);
  }

  /** Enters one more vertex and returns it, or returns {@link Route#NONE} if none is in reach. */
  int next(Meter meter) {
    for (; level >= 0; level--) {
      int child = level < depthLimit ? nextChild(branch[level], meter) : NONE;
      if (child != NONE) {
        enter(child, branch[level]);
        meter.charge(ENTER_COST);
        if (markedCount % POLL_PERIOD == 0) {
          run.poll();
        }
        return child;
      }
    }
    return NONE;
  }

  /** Frees the vertices again. Their parents and depths stay until the next start. */
  void finish() {
    while (markedCount > 0) {
      taken[marked[--markedCount]] = false;
    }
  }

  /** Returns the vertex from which v was entered, or {@link Route#NONE} for the root. */
  int parent(int v) {
    return parent[v];
  }

  int depth(int v) {
    return depth[v];
  }

  /** Whether v, which may be any vertex, lies between the root and the current vertex. */
  boolean isOnBranch(int v) {
    return depth[v] <= level && branch[depth[v]] == v;
  }

  private void enter(int v, int from) {
    branch[++level] = v;
    parent[v] = from;
    depth[v] = level;
    scanned[v] = UNSCANNED;
    if (!taken[v]) {
      taken[v] = true;
      marked[markedCount++] = v;
    }
  }

  private int nextChild(int v, Meter meter) {
    int degree = graph.degree(v);
    if (degree <= HUB_DEGREE || scanned[v] == UNSCANNED) {
      scanned[v] = 0;
      return rule.choose(v, meter);
    }
    while (scanned[v] < degree) {
      int u = graph.head(graph.firstArc(v) + (scanOffset + scanned[v]++) % degree);
      meter.charge(SCAN_COST);
      if (!taken[u]) {
        return u;
      }
    }
    return NONE;
  }
}
