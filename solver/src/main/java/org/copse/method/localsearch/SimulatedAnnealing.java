package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.run.Meter;

/**
 * Makes a path lighter by simulated annealing, at any size.
 *
 * <p>Every move keeps the path simple and on k vertices: the path slides along an edge, changes the
 * vertex at a free end, swaps a stretch for another of the same length, or reverses one. By the
 * Metropolis rule a move that adds the weight w is made with chance exp(-w / temperature), so a hot
 * path leaves local minima and a cold one settles. A reversal takes O(k) time and the other moves a
 * few look-ups, in O(n) space.
 */
public final class SimulatedAnnealing {
  /** A longer random walk seldom rejoins the path at the right place. */
  private static final int LONGEST_STRETCH = 6;

  /** The temperature falls geometrically, to this part of what it was at first. */
  private static final double COOLING = 0.05;

  /** No one temperature suits all graphs, so the first is halved up to so many times, at random. */
  private static final int MOST_HALVINGS = 3;

  private static final int MOVE_COST = 110;
  private static final int WALK_COST = 70;
  private static final int SWAP_COST = 8;

  private final Graph graph;
  private final boolean firstIsFree;
  private final boolean lastIsFree;
  private final SplittableRandom random;
  private final int k;
  private final double hottest;

  /** The path, from {@code start} on, in a ring that lets it slide. */
  private final int[] ring;

  /** Each vertex's index in the ring, or {@link Route#NONE}. */
  private final int[] index;

  private final int[] stretch = new int[LONGEST_STRETCH];
  private int start;
  private long weight;
  private double temperature;

  /** Starts from a path with at least one edge. */
  public SimulatedAnnealing(
      Graph graph, int[] path, boolean firstIsFree, boolean lastIsFree, SplittableRandom random) {
    this.graph = graph;
    this.firstIsFree = firstIsFree;
    this.lastIsFree = lastIsFree;
    this.random = random;
    k = path.length;
    ring = path.clone();
    index = new int[graph.n()];
    Arrays.fill(index, NONE);
    for (int i = 0; i < k; i++) {
      index[ring[i]] = i;
    }
    weight = graph.weigh(path);
    double gainPerEdge = weight / (k - 1.0) - (double) graph.minWeight();
    hottest = Math.scalb(gainPerEdge, -random.nextInt(MOST_HALVINGS + 1));
    temperature = hottest;
  }

  public long weight() {
    return weight;
  }

  public int[] path() {
    int[] path = IntStream.range(0, k).map(this::at).toArray();
    assert graph.weigh(path) == weight;
    return path;
  }

  /** Sets the temperature for a point of the schedule, which runs from 0 to 1. */
  public void coolTo(double progress) {
    temperature = hottest * Math.pow(COOLING, progress);
  }

  /** Draws one move, and makes it if it is possible and accepted. */
  public void move(Meter meter) {
    meter.charge(MOVE_COST);
    switch (random.nextInt(4)) {
      case 0 -> moveEnd(random.nextBoolean());
      case 1 -> reverse(meter);
      default -> replace(meter);
    }
  }

  private void moveEnd(boolean last) {
    if (firstIsFree && lastIsFree) {
      slide(last);
    } else if (last ? lastIsFree : firstIsFree) {
      replaceEnd(last);
    }
  }

  /** Adds a vertex at one end, and drops the one at the other. */
  private void slide(boolean forwards) {
    int position = forwards ? k - 1 : 0;
    int end = at(position);
    int v = neighbour(forwards ? graph : graph.reversed(), end);
    if (v == NONE || index[v] != NONE) {
      return;
    }
    long added = forwards ? arc(end, v) : arc(v, end);
    long dropped = forwards ? arc(at(0), at(1)) : arc(at(k - 2), at(k - 1));
    if (accept(added - dropped)) {
      start = (start + (forwards ? 1 : k - 1)) % k;
      index[at(position)] = NONE;
      put(position, v);
    }
  }

  private void replaceEnd(boolean last) {
    int position = last ? k - 1 : 0;
    int old = at(position);
    int inner = at(last ? k - 2 : 1);
    int v = neighbour(last ? graph : graph.reversed(), inner);
    if (index[v] == NONE
        && accept(last ? arc(inner, v) - arc(inner, old) : arc(v, inner) - arc(old, inner))) {
      index[old] = NONE;
      put(position, v);
    }
  }

  /** Walks off the path and rejoins it after as many vertices. */
  private void replace(Meter meter) {
    int before = random.nextInt(k - 1);
    long change = 0;
    int v = at(before);
    for (int count = 1; count <= LONGEST_STRETCH && before + count < k - 1; count++) {
      int u = neighbour(graph, v);
      if (u == NONE || index[u] != NONE || isInStretch(u, count - 1)) {
        return;
      }
      stretch[count - 1] = u;
      int old = at(before + count);
      int after = at(before + count + 1);
      change += arc(v, u) - arc(at(before + count - 1), old);
      meter.charge(WALK_COST);
      if (graph.arc(u, after) >= 0 && accept(change + arc(u, after) - arc(old, after))) {
        for (int i = 1; i <= count; i++) {
          index[at(before + i)] = NONE;
          put(before + i, stretch[i - 1]);
        }
        return;
      }
      v = u;
    }
  }

  private boolean isInStretch(int v, int count) {
    for (int i = 0; i < count; i++) {
      if (stretch[i] == v) {
        return true;
      }
    }
    return false;
  }

  /** Joins a vertex to a later neighbour and reverses what lay between: 2-opt, or a rotation. */
  private void reverse(Meter meter) {
    int i = random.nextInt(k - 1);
    int v = neighbour(graph, at(i));
    int j = index[v] == NONE ? NONE : (index[v] - start + k) % k;
    if (graph.directed() || j <= i + 1) {
      return;
    }
    boolean last = j == k - 1;
    if (last ? !lastIsFree : graph.arc(at(i + 1), at(j + 1)) < 0) {
      return;
    }
    long change = arc(at(i), v) - arc(at(i), at(i + 1));
    if (accept(last ? change : change + arc(at(i + 1), at(j + 1)) - arc(v, at(j + 1)))) {
      meter.charge((long) SWAP_COST * (j - i));
      for (int low = i + 1, high = j; low < high; low++, high--) {
        int swapped = at(low);
        put(low, at(high));
        put(high, swapped);
      }
    }
  }

  /** Applies the Metropolis rule, and books the change if it is accepted. */
  private boolean accept(long change) {
    boolean accepted = change <= 0 || random.nextDouble() < Math.exp(-change / temperature);
    weight += accepted ? change : 0;
    return accepted;
  }

  private int neighbour(Graph of, int v) {
    return of.degree(v) == 0 ? NONE : of.head(of.firstArc(v) + random.nextInt(of.degree(v)));
  }

  private long arc(int u, int v) {
    return graph.weight(graph.arc(u, v));
  }

  private int at(int position) {
    return ring[(start + position) % k];
  }

  private void put(int position, int v) {
    index[v] = (start + position) % k;
    ring[index[v]] = v;
  }
}
