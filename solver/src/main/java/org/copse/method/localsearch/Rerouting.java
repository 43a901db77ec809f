package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Lengthens a path or a cycle by rerouting one stretch of it at a time: a large-neighbourhood
 * search.
 *
 * <p>A move frees a random stretch, which leaves a gap. A {@link Dive} from the vertex before the
 * gap explores the free vertices, and the deepest branch that has an arc to the vertex after the
 * gap is the bypass. If it is long enough it goes in, and otherwise the stretch stays. A bypass of
 * the same length is taken too, since it moves the free vertices to where a later move may use
 * them.
 *
 * <p>A bypass is a simple path through free vertices, so the whole stays simple. Nothing is
 * reversed, so arcs are no obstacle. A move takes time for the vertices that it visits, and the
 * space is O(n).
 */
public final class Rerouting {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  /** A search has stalled after so many moves without a gain, and some more for each vertex. */
  private static final int PATIENCE = 300;

  private static final int PATIENCE_PER_VERTEX = 60;

  /** Above 1, so that now and then a stretch runs on to the end of the path. */
  private static final double LARGEST_STRETCH_EXPONENT = 1.2;

  /** A dive visits so many vertices more than twice the stretch, or a power of two times that. */
  private static final int SPARE_VISITS = 8;

  private static final int MOST_VISIT_DOUBLINGS = 8;
  private static final int MOST_SMALL_DOUBLINGS = 6;

  /** One move towards an exact size in so many may lose a vertex, to get round a wrong parity. */
  private static final int SHRINK_ODDS = 8;

  /** Such a move, or a walk to a new start, takes so many steps for each vertex that it seeks. */
  private static final int STEPS_PER_VERTEX = 8;

  private static final int MOVE_COST = 100;
  private static final int WALK_COST = 15;

  private final Route route;
  private final Graph graph;
  private final boolean cycle;
  private final Run run;
  private final SplittableRandom random;
  private final Ring ring;

  /** The vertices of the ring, except for a stretch that is being rerouted. */
  private final boolean[] taken;

  private final Dive dive;
  private long patience;

  /** So many freed vertices between two entries of the ring, either of which may be outside. */
  private record Gap(int before, int size, int after) {}

  private Rerouting(Route route, boolean cycle, Warnsdorff.Aim aim, Run run) {
    this.route = route;
    this.cycle = cycle;
    this.run = run;
    graph = route.graph();
    random = run.random();
    ring = new Ring(graph.n());
    taken = new boolean[graph.n()];
    dive = new Dive(graph, taken, new Warnsdorff(graph, taken, aim, random), random, run);
  }

  /** Returns the search for a long path. It is empty, and counts as stalled. */
  public static Rerouting ofPath(Route route, Run run) {
    return new Rerouting(route, false, Warnsdorff.Aim.COVER, run);
  }

  /** Returns the search for a long cycle. It is empty, and counts as stalled. */
  public static Rerouting ofCycle(Graph graph, Run run) {
    return new Rerouting(Route.of(graph, NONE, NONE), true, Warnsdorff.Aim.COVER, run);
  }

  /** Returns the search that starts from a shortest path between two ends, or is empty. */
  public static Rerouting ofShortestPath(Graph graph, int from, int to, Run run) {
    Rerouting search = new Rerouting(Route.of(graph, from, to), false, Warnsdorff.Aim.WANDER, run);
    search.takeShortestPath();
    return search;
  }

  /** Returns the number of vertices. A cycle may have only two, even in an undirected graph. */
  public int length() {
    return ring.size();
  }

  public int[] vertices() {
    return route.unmirror(ring.listFrom(cycle ? ring.member(0) : ring.next(ring.outside)));
  }

  /** Whether it is time to {@link #restart}. */
  public boolean isStalled() {
    return patience <= 0 || length() == 0;
  }

  /** Starts again with the best that one depth-first search finds, which may be nothing. */
  public void restart(Meter meter) {
    run.poll();
    meter.charge(MOVE_COST + (long) graph.n());
    ring.clear();
    Arrays.fill(taken, false);
    if (cycle) {
      takeDeepestCycle(meter);
    } else {
      takeDeepestPath(meter);
    }
    renewPatience();
  }

  /**
   * Makes one move that loses no vertex. Most stretches are short and most dives small, but every
   * scale gets its share, since nothing tells which one the graph needs.
   */
  public void lengthen(Meter meter) {
    int lengthBefore = length();
    double exponent = LARGEST_STRETCH_EXPONENT * random.nextDouble() * random.nextDouble();
    Gap gap = freeStretch((int) Math.pow(length() + 1.0, exponent) - random.nextInt(2), meter);
    long visits = (SPARE_VISITS + 2L * gap.size) << coinFlips(MOST_VISIT_DOUBLINGS);
    bypass(gap, gap.size, UNBOUNDED, visits, meter);
    patience--;
    if (length() > lengthBefore) {
      renewPatience();
    }
  }

  /**
   * Makes one move towards exactly k vertices, from below. Its dive is shallow, and so stays near
   * the gap however large the graph is.
   */
  public void approach(int k, Meter meter) {
    Gap gap = freeStretch(smallNumber(), meter);
    int fewest = Math.max(0, random.nextInt(SHRINK_ODDS) == 0 ? gap.size - 1 : gap.size);
    int room = k - length() + gap.size;
    int most = Math.min(room, fewest + 2 + smallNumber() * (1 + smallNumber()));
    bypass(gap, fewest, most, STEPS_PER_VERTEX * (most + 4L), meter);
    assert length() <= k;
  }

  /** Frees up to so many vertices in a row, at a random place. The route's ends stay. */
  private Gap freeStretch(int wanted, Meter meter) {
    run.poll();
    meter.charge(MOVE_COST);
    boolean startMayMove = !cycle && !route.hasFirst();
    int drawn = random.nextInt(startMayMove ? length() + 1 : length());
    int before = drawn == length() ? ring.outside : ring.member(drawn);
    int after = ring.next(before);
    int size = 0;
    while (size < wanted && after != before && after != ring.outside && after != route.last()) {
      taken[after] = false;
      after = ring.next(after);
      size++;
    }
    return new Gap(before, size, after);
  }

  /**
   * Fills a gap with the longest bypass of {@code fewest} to {@code most} vertices that a dive of
   * so many visits meets, or else with its old stretch. Returns whether there was a bypass.
   */
  private boolean bypass(Gap gap, int fewest, int most, long visits, Meter meter) {
    int root = rootFor(gap, meter);
    int tip = NONE;
    if (root != NONE) {
      int rootCount = root == gap.before ? 0 : 1; // A new start is part of the bypass.
      dive.start(root, most - rootCount);
      tip = deepestBefore(gap.after, root, fewest - rootCount, visits, meter);
      dive.finish();
    }
    if (tip == NONE) {
      for (int v = ring.next(gap.before); v != gap.after; v = ring.next(v)) {
        taken[v] = true;
      }
      return false;
    }
    for (int i = 0; i < gap.size; i++) {
      ring.removeAfter(gap.before);
    }
    insertBranch(gap.before, tip);
    return true;
  }

  /** Returns where the dive for a gap starts, or {@link Route#NONE} if it cannot. */
  private int rootFor(Gap gap, Meter meter) {
    if (gap.before == route.last()) {
      return NONE;
    }
    if (gap.before != ring.outside) {
      return gap.before;
    }
    int start = gap.after == ring.outside ? random.nextInt(graph.n()) : walkBack(gap, meter);
    return taken[start] ? NONE : start;
  }

  /** Returns where a random walk ends that goes backwards from the gap's end over free vertices. */
  private int walkBack(Gap gap, Meter meter) {
    Graph incoming = graph.reversed();
    int v = gap.after;
    for (long left = STEPS_PER_VERTEX * (gap.size + 2L);
        left > 0 && incoming.degree(v) > 0;
        left--) {
      int u = incoming.head(incoming.firstArc(v) + random.nextInt(incoming.degree(v)));
      v = taken[u] ? v : u;
      meter.charge(WALK_COST);
    }
    return v;
  }

  /** Leads the dive, and returns its deepest vertex, if deep enough, that may precede a target. */
  private int deepestBefore(int target, int root, int leastDepth, long visits, Meter meter) {
    int deepest = NONE;
    int depthToBeat = leastDepth - 1;
    long visited = 0;
    for (int v = root; v != NONE; v = visited++ < visits ? dive.next(meter) : NONE) {
      if (dive.depth(v) > depthToBeat && (target == ring.outside || graph.arc(v, target) >= 0)) {
        deepest = v;
        depthToBeat = dive.depth(v);
      }
    }
    return deepest;
  }

  /** Inserts the dive's branch that ends at a tip: all that is below {@code before}, or all. */
  private void insertBranch(int before, int tip) {
    for (int v = tip; v != before && v != NONE; v = dive.parent(v)) {
      insertAfter(before, v);
    }
  }

  private void insertAfter(int before, int v) {
    assert !taken[v];
    taken[v] = true;
    ring.insertAfter(before, v);
  }

  /** Puts the given ends in the ring, and treats all between them as one gap. */
  private void takeDeepestPath(Meter meter) {
    int before = ring.outside;
    if (route.hasFirst()) {
      insertAfter(before, route.first());
      before = route.first();
    }
    if (route.hasLast() && route.last() == route.first()) {
      return;
    }
    if (route.hasLast()) {
      insertAfter(before, route.last());
    }
    if (!bypass(new Gap(before, 0, ring.next(before)), 0, UNBOUNDED, UNBOUNDED, meter)) {
      ring.clear();
    }
  }

  /** Takes the longest cycle that one back arc closes in a depth-first search. */
  private void takeDeepestCycle(Meter meter) {
    int top = NONE;
    int bottom = NONE;
    int longestSpan = 0;
    dive.start(random.nextInt(graph.n()), UNBOUNDED);
    for (int v = dive.next(meter); v != NONE; v = dive.next(meter)) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int u = graph.head(arc);
        if (dive.isOnBranch(u) && dive.depth(v) - dive.depth(u) > longestSpan) {
          longestSpan = dive.depth(v) - dive.depth(u);
          top = u;
          bottom = v;
        }
      }
    }
    dive.finish();
    if (top != NONE) {
      taken[top] = true;
      ring.startCycle(top);
      insertBranch(top, bottom);
    }
  }

  private void takeShortestPath() {
    int[] distance = Traversals.distances(graph.reversed(), route.last());
    if (distance[route.first()] >= Traversals.FAR) {
      return;
    }
    insertAfter(ring.outside, route.first());
    for (int v = route.first(); v != route.last(); v = ring.next(v)) {
      int arc = graph.firstArc(v);
      while (distance[graph.head(arc)] >= distance[v]) {
        arc++;
      }
      insertAfter(v, graph.head(arc));
    }
  }

  private void renewPatience() {
    patience = PATIENCE + (long) PATIENCE_PER_VERTEX * length();
  }

  /** Returns a number that is mostly below four, with a long tail. */
  private int smallNumber() {
    return random.nextInt(2 << coinFlips(MOST_SMALL_DOUBLINGS));
  }

  /** Returns how many tails come before the first head, up to a limit. */
  private int coinFlips(int limit) {
    return Math.min(limit, Integer.numberOfTrailingZeros(random.nextInt()));
  }
}
