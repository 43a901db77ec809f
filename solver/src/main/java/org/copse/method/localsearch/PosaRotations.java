package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Grows a simple path by extensions and Pósa's rotations, from his proof that random graphs are
 * Hamiltonian.
 *
 * <p>The path's end takes a free neighbour if it has one. Otherwise it picks a neighbour on the
 * path, the pivot, and reverses all that follows it: a b c d e with the edge e-b becomes a b e d c.
 * The vertices are the same, but the end is new, and may have a free neighbour. A search that has
 * set no record for long starts again. A step takes O(degree + length) time, in O(n) space.
 *
 * <p>Pósa never gives a vertex up, and nor does the {@link #persistent} search. The {@link
 * #retreating} one does, which also gets it out of the dead ends where no rotation is possible.
 */
public final class PosaRotations {
  /** A search restarts after so many steps without a record, and some more for each vertex. */
  private static final int PATIENCE = 200;

  private static final int PATIENCE_PER_VERTEX = 30;

  /** A stuck path with two free ends changes ends once in so many steps. That moves all of it. */
  private static final int TURN_ODDS = 64;

  /** A stuck path that could rotate retreats once in so many steps, to get out of a pocket. */
  private static final int RETREAT_ODDS = 32;

  private static final int POLL_PERIOD = 256;
  private static final int STEP_COST = 40;
  private static final int ARC_COST = 2;

  private final Route route;
  private final Graph graph;
  private final Run run;
  private final SplittableRandom random;
  private final Warnsdorff rule;

  /** What a retreating search starts with. A persistent one has none. */
  private final @Nullable Dive dive;

  /** The path, without the route's last vertex. It never outgrows this array. */
  private final int[] path;

  /** The vertices on the path, and the route's last vertex. */
  private final boolean[] taken;

  /** Where on the path each of its vertices is. */
  private final int[] position;

  private int length;
  private int record;
  private long patience;
  private int steps;

  private PosaRotations(Route route, int capacity, boolean retreats, Run run) {
    this.route = route;
    this.run = run;
    graph = route.graph();
    random = run.random();
    path = new int[capacity];
    position = new int[graph.n()];
    taken = new boolean[graph.n()];
    if (route.hasLast()) {
      taken[route.last()] = true;
    }
    Warnsdorff.Aim aim = retreats ? Warnsdorff.Aim.ADVANCE : Warnsdorff.Aim.COVER;
    rule = new Warnsdorff(graph, taken, aim, random);
    dive = retreats ? new Dive(graph, taken, rule, random, run) : null;
  }

  /** Returns the search for paths and cycles that need nearly all of an undirected graph. */
  public static PosaRotations persistent(Route route, Run run) {
    assert !route.graph().directed() && (!route.hasLast() || route.first() != route.last());
    return new PosaRotations(route, route.graph().n(), false, run);
  }

  /**
   * Returns the search for a path with a free end, in any graph. It starts from the deepest branch
   * of a depth-first search, and must be left once it has k vertices.
   */
  public static PosaRotations retreating(Route route, int k, Run run) {
    assert !route.hasLast();
    return new PosaRotations(route, k, true, run);
  }

  /** Makes one move, and returns whether that added a vertex at the end. */
  public boolean step(Meter meter) {
    if (steps++ % POLL_PERIOD == 0) {
      run.poll();
    }
    meter.charge(STEP_COST);
    if (--patience < 0) {
      restart(meter);
      return false;
    }
    int free = rule.choose(end(), meter);
    if (free == NONE) {
      changeEnd(meter);
    } else {
      append(free);
    }
    return free != NONE;
  }

  /** Returns how many vertices {@link #path} has, or 0 if no edge leads to the route's last one. */
  public int pathLength() {
    if (!route.hasLast()) {
      return length;
    }
    return graph.arc(end(), route.last()) >= 0 ? length + 1 : 0;
  }

  public int[] path() {
    int[] vertices = Arrays.copyOf(path, pathLength());
    if (route.hasLast()) {
      vertices[length] = route.last();
    }
    return route.unmirror(vertices);
  }

  /** Returns how many vertices {@link #cycle} has. Fewer than three are no cycle. */
  public int cycleLength(Meter meter) {
    meter.charge((long) ARC_COST * graph.degree(end()));
    return length - earliestNeighbour();
  }

  /** Returns the longest cycle that one edge from the path's end closes. */
  public int[] cycle() {
    return Arrays.copyOfRange(path, earliestNeighbour(), length);
  }

  private int earliestNeighbour() {
    int end = end();
    int earliest = length;
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      if (isOnPath(graph.head(arc))) {
        earliest = Math.min(earliest, position[graph.head(arc)]);
      }
    }
    return earliest;
  }

  private void restart(Meter meter) {
    meter.charge(graph.n());
    cutTo(0);
    record = 0;
    int start = route.hasFirst() ? route.first() : random.nextInt(graph.n());
    if (dive == null) {
      append(start);
    } else {
      takeDeepestBranch(dive, start, meter);
    }
  }

  private void takeDeepestBranch(Dive search, int start, Meter meter) {
    int depthLimit = path.length - 1;
    int deepest = start;
    search.start(start, depthLimit);
    for (int v = start; v != NONE && search.depth(deepest) < depthLimit; ) {
      v = search.next(meter);
      if (v != NONE && search.depth(v) > search.depth(deepest)) {
        deepest = v;
      }
    }
    search.finish();
    for (int v = deepest; v != NONE; v = search.parent(v)) {
      path[search.depth(v)] = v;
    }
    while (length <= search.depth(deepest)) {
      append(path[length]);
    }
  }

  /** Gives a path whose end has no free neighbour another end. */
  private void changeEnd(Meter meter) {
    int pivot = graph.directed() ? NONE : randomPivot(meter);
    if (dive != null && (pivot == NONE || random.nextInt(RETREAT_ODDS) == 0)) {
      retreat();
    } else if (!route.hasFirst() && (pivot == NONE || random.nextInt(TURN_ODDS) == 0)) {
      reverseFrom(0, meter);
    } else if (pivot != NONE) {
      reverseFrom(position[pivot] + 1, meter);
    } else {
      patience = 0;
    }
  }

  /** Returns a neighbour of the end that is on the path and not next to it there, if any is. */
  private int randomPivot(Meter meter) {
    int end = end();
    int pivot = NONE;
    int pivots = 0;
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      int u = graph.head(arc);
      if (isOnPath(u) && position[u] < length - 2 && random.nextInt(++pivots) == 0) {
        pivot = u;
      }
    }
    meter.charge((long) ARC_COST * graph.degree(end));
    return pivot;
  }

  /** Drops a few vertices: mostly one or two, and each further one with a smaller chance. */
  private void retreat() {
    int coinFlips = Long.numberOfTrailingZeros(random.nextLong());
    int dropped = 1 + coinFlips * random.nextInt(1, 4);
    cutTo(Math.max(1, length - dropped));
  }

  private void reverseFrom(int start, Meter meter) {
    Ints.reverse(path, start, length);
    for (int i = start; i < length; i++) {
      position[path[i]] = i;
    }
    meter.charge(length - start);
    assert start == 0 || graph.arc(path[start - 1], path[start]) >= 0;
  }

  private void append(int v) {
    assert !taken[v];
    taken[v] = true;
    position[v] = length;
    path[length++] = v;
    if (length > record) {
      record = length;
      patience = PATIENCE + (long) PATIENCE_PER_VERTEX * length;
    }
  }

  private void cutTo(int shorter) {
    while (length > shorter) {
      taken[path[--length]] = false;
    }
  }

  private boolean isOnPath(int v) {
    return taken[v] && v != route.last();
  }

  private int end() {
    return path[length - 1];
  }
}
