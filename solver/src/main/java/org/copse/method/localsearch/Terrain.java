package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.copse.graph.Graph;

/**
 * A graph as the search for a light cycle sees it: costs that are not negative, and each vertex's
 * nearest neighbours. It is immutable.
 *
 * <p>A path is a cycle through an added vertex, the {@link #hub}, whose edges are free. Its edge to
 * a prescribed end cannot be removed. Costs are floating-point numbers, since they only steer.
 */
final class Terrain {
  /** A light cycle seldom takes a farther neighbour, and a chain may still close by any edge. */
  private static final int NEAREST = 10;

  final Goal goal;
  final Graph graph;

  /** The added vertex, or {@link Route#NONE} if a cycle is sought. */
  final int hub;

  final Neighbours forwards;
  final Neighbours backwards;
  private final double[] costs;

  /**
   * The cheapest arcs that leave each vertex in one direction, from {@code first[v]} on, sorted.
   */
  static final class Neighbours {
    final int[] first;
    final int[] vertex;
    final double[] cost;

    private Neighbours(Graph graph, IntToDoubleFunction costOfArc) {
      first = new int[graph.n() + 1];
      for (int v = 0; v < graph.n(); v++) {
        first[v + 1] = first[v] + Math.min(NEAREST, graph.degree(v));
      }
      vertex = new int[first[graph.n()]];
      cost = new double[vertex.length];
      Arrays.fill(cost, Double.POSITIVE_INFINITY);
      for (int v = 0; v < graph.n(); v++) {
        // Each vertex starts elsewhere, so that ties do not all go to the same few neighbours.
        for (int i = 0; i < graph.degree(v); i++) {
          int arc = graph.firstArc(v) + (v + i) % graph.degree(v);
          insert(v, graph.head(arc), costOfArc.applyAsDouble(arc));
        }
      }
    }

    private void insert(int v, int neighbour, double price) {
      int at = first[v + 1] - 1;
      if (price < cost[at]) {
        for (; at > first[v] && cost[at - 1] > price; at--) {
          cost[at] = cost[at - 1];
          vertex[at] = vertex[at - 1];
        }
        cost[at] = price;
        vertex[at] = neighbour;
      }
    }
  }

  private Terrain(Goal goal, double[] costs) {
    this.goal = goal;
    this.costs = costs;
    graph = goal.graph();
    hub = goal.cycle() ? NONE : graph.n();
    forwards = new Neighbours(graph, arc -> costs[arc]);
    if (graph.directed()) {
      Graph reversed = graph.reversed();
      int[] tails = reversed.tails();
      backwards = new Neighbours(reversed, arc -> cost(reversed.head(arc), tails[arc]));
    } else {
      backwards = forwards;
    }
  }

  /** Returns the terrain of the goal's own weights, shifted so that the lightest is 0. */
  static Terrain of(Goal goal) {
    Graph graph = goal.graph();
    double[] costs = new double[graph.arcCount()];
    if (!goal.longest()) {
      Arrays.setAll(costs, arc -> (double) graph.weight(arc) - (double) graph.minWeight());
    }
    return new Terrain(goal, costs);
  }

  /** Returns the terrain in which an arc costs a toll more, and then less by the guide's share. */
  Terrain guidedBy(Guide guide, double toll, double trust) {
    double[] guided = new double[costs.length];
    for (int u = 0; u < graph.n(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        double share = Math.max(0, Math.min(1, guide.share(u, graph.head(arc))));
        guided[arc] = (costs[arc] + toll) * (1 - trust * share);
      }
    }
    return new Terrain(goal, guided);
  }

  /** Returns the cost of going from u to v, which is infinite if there is no such arc. */
  double cost(int u, int v) {
    if (u == hub || v == hub) {
      return 0;
    }
    boolean seesAll = graph.degree(u) == graph.n() - 1 && u != v;
    int arc = seesAll ? graph.firstArc(u) + (v > u ? v - 1 : v) : graph.arc(u, v);
    return arc < 0 ? Double.POSITIVE_INFINITY : costs[arc];
  }

  /** Returns what removing an arc of the cycle saves: minus infinity if it has to stay. */
  double saving(int u, int v) {
    if (u == hub || v == hub) {
      int end = u == hub ? v : u;
      return end == goal.from() || end == goal.to() ? Double.NEGATIVE_INFINITY : 0;
    }
    return cost(u, v);
  }

  /** Returns the cycle that stands for a path or a cycle of the graph. */
  int[] closed(int[] route) {
    return Runs.join(route, hub == NONE ? Runs.EMPTY : new int[] {hub});
  }

  double costOfCycle(int[] cycle) {
    double total = 0;
    for (int i = 0; i < cycle.length; i++) {
      total += cost(cycle[i], cycle[i + 1 == cycle.length ? 0 : i + 1]);
    }
    return total;
  }

  /** Returns the number of vertices of the cycle that is sought, with the hub. */
  int wantedSize() {
    return goal.most() + (hub == NONE ? 0 : 1);
  }

  /** Returns the fewest vertices of any cycle that the search may hold. */
  int leastSize() {
    return hub == NONE && graph.directed() ? 2 : 3;
  }
}
