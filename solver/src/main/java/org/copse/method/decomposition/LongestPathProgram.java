package org.copse.method.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copse.graph.Graph;
import org.copse.run.Run;

/**
 * The dynamic program over a {@link TreeDecomposition} for the longest path between two terminals,
 * or the longest cycle.
 *
 * <p>Within the edges below a bag, a solution is a set of disjoint paths that end in the bag. Two
 * such sets with the same {@link BoundaryState} can be completed in exactly the same ways, so only
 * the larger need be kept. Each edge is introduced once, in the bag of its end that is eliminated
 * first. A bag joins the tables of its edges and its children, forgets its own vertex, and hands
 * the rest to its parent.
 *
 * <p>A bag of w vertices has 2^O(w log w) states, so the time is 2^O(w log w) n. This is the
 * textbook program over matchings, without the rank-based reduction that would give 2^O(w), and
 * without making the decomposition nice first.
 */
public final class LongestPathProgram {
  private final Network network;
  private final int[] order;

  /** The tables that wait at each bag. Here a vertex goes by its place in the order. */
  private final List<List<StateTable>> waiting = new ArrayList<>();

  /**
   * What the program has found.
   *
   * @param vertices the longest solution in order, without the terminals; empty if there is none
   * @param pairs how many pairs of states were joined
   */
  public record Result(int[] vertices, long pairs) {}

  private LongestPathProgram(Network network, TreeDecomposition decomposition) {
    this.network = network;
    order = decomposition.order();
    assert order.length == network.n();
  }

  public static Result longestPath(Network network, TreeDecomposition decomposition, Run run) {
    return new LongestPathProgram(network, decomposition).solve(false, run);
  }

  public static Result longestCycle(Network network, TreeDecomposition decomposition, Run run) {
    return new LongestPathProgram(network, decomposition).solve(true, run);
  }

  private Result solve(boolean cycle, Run run) {
    introduceEdges();
    Join join = new Join(network, cycle, run);
    for (int v = 0; v < order.length; v++) {
      run.poll();
      StateTable bag = StateTable.introduceVertices(v);
      for (StateTable part : waiting.set(v, List.of())) {
        bag = join.of(bag, part);
      }
      assert bag.boundary()[0] == v;
      handOn(bag.forgetFirst());
    }
    return new Result(trace(join.longest(), cycle), join.pairs());
  }

  private void introduceEdges() {
    int[] place = new int[network.n() + 2];
    place[network.source()] = network.source();
    place[network.sink()] = network.sink();
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
      waiting.add(new ArrayList<>());
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      int tail = place[network.tail(edge)];
      int head = place[network.head(edge)];
      handOn(StateTable.introduceEdge(tail, head, network.oriented()));
    }
  }

  /** Lets a table wait at its first vertex. One with terminals only has nothing left to meet. */
  private void handOn(StateTable table) {
    if (table.boundary().length > 0 && !network.isTerminal(table.boundary()[0])) {
      waiting.get(table.boundary()[0]).add(table);
    }
  }

  /** Lists a solution's vertices in order, by their own numbers. */
  private int[] trace(EdgeSet edges, boolean cycle) {
    if (edges.size() == 0) {
      return new int[0];
    }
    Graph solution = edges.toGraph(network.n() + 2, network.oriented());
    int[] places = new int[cycle ? edges.size() : edges.size() - 1];
    int v = cycle ? solution.head(0) : network.source();
    int behind = -1;
    for (int i = 0; i < places.length; i++) {
      int arc = solution.firstArc(v);
      boolean leadsBack = !network.oriented() && solution.head(arc) == behind;
      behind = v;
      v = solution.head(leadsBack ? arc + 1 : arc);
      places[i] = v;
    }
    return Arrays.stream(places).map(place -> order[place]).toArray();
  }
}
