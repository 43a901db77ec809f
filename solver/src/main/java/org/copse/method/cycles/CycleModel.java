package org.copse.method.cycles;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.graph.Ranking;
import org.copse.method.relaxation.Cut;
import org.copse.method.relaxation.Model;
import org.copse.method.relaxation.Row;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The simple cycles of a graph as a 0-1 program, after Dantzig, Fulkerson and Johnson, and, where a
 * cycle need not visit every vertex, after Balas's prize-collecting salesman.
 *
 * <p>A column y says that a vertex is used, and a column x that an edge is. A used vertex has two
 * edges, or one arc out and one in, and one row counts the vertices. A whole point is then a set of
 * disjoint cycles, and the {@link CycleCuts} leave just one. A path is a cycle through an added
 * vertex, the <em>hub</em>, which has a free edge to each vertex that may be an end.
 */
public final class CycleModel implements Model {
  /** The search starts with so many of the lightest edges at each vertex. */
  private static final int NEAR_NEIGHBOURS = 5;

  /** A witness takes few of the vertices if they are so many times more. */
  private static final int FEW = 4;

  private static final int NONE = -1;

  private final CycleGraph graph;
  private final Sizes sizes;
  private final int hub;
  private final int from;
  private final int to;
  private final CycleCuts cuts;

  /**
   * How many vertices a witness has, and what it costs.
   *
   * @param exact whether it has just that many and costs its weight, or else has at least that many
   *     and costs minus their number
   */
  public record Sizes(int vertices, boolean exact) {}

  private CycleModel(Graph closed, Sizes sizes, int hub, int from, int to) {
    graph = new CycleGraph(closed);
    this.sizes = sizes;
    this.hub = hub;
    this.from = from;
    this.to = to;
    cuts = new CycleCuts(graph, sizes, hub != NONE ? hub : from, hub != NONE);
  }

  /** Returns the model of the cycles, through a vertex unless that is {@link Question#FREE}. */
  public static CycleModel ofCycles(Graph graph, Sizes sizes, int through) {
    assert sizes.vertices >= (graph.directed() ? 2 : 3);
    return new CycleModel(graph, sizes, NONE, through, Question.FREE);
  }

  /** Returns the model of the paths on two vertices or more, whose ends may be free. */
  public static CycleModel ofPaths(Graph graph, Sizes sizes, int from, int to) {
    assert sizes.vertices >= 2 && (from == Question.FREE || from != to);
    int hub = graph.n();
    GraphBuilder closed = new GraphBuilder();
    for (int v = 0; v < hub; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        closed.add(v, graph.head(arc), graph.weight(arc), true);
      }
      if (from == Question.FREE || from == v) {
        closed.add(hub, v, 0, graph.directed());
      }
      if (to == Question.FREE || to == v) {
        closed.add(v, hub, 0, graph.directed());
      }
    }
    Sizes withHub = new Sizes(sizes.vertices + 1, sizes.exact);
    return new CycleModel(closed.build(hub + 1, graph.directed()), withHub, hub, from, to);
  }

  @Override
  public String line() {
    String size = sizes.exact ? "" : " " + (sizes.vertices - (hub == NONE ? 0 : 1));
    return (graph.directed ? "cuts arcs" : "cuts edges") + size;
  }

  @Override
  public long[] costs() {
    long[] costs = new long[graph.column(graph.edges())];
    for (int v = 0; v < graph.n && !sizes.exact; v++) {
      costs[v] = v == hub ? 0 : -1;
    }
    for (int edge = 0; edge < graph.edges() && sizes.exact; edge++) {
      costs[graph.column(edge)] = graph.weight(edge);
    }
    return costs;
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    Row.Builder count = new Row.Builder();
    for (int v = 0; v < graph.n; v++) {
      Row.Builder out = new Row.Builder().add(v, graph.directed ? -1 : -2);
      Row.Builder in = graph.directed ? new Row.Builder().add(v, -1) : out;
      for (int at = graph.first[v]; at < graph.first[v + 1]; at++) {
        int edge = graph.incident[at];
        (graph.tail[edge] == v ? out : in).add(graph.column(edge), 1);
      }
      rows.add(out.exactly(0));
      if (graph.directed) {
        rows.add(in.exactly(0));
      }
      count.add(v, 1);
    }
    rows.add(sizes.exact ? count.exactly(sizes.vertices) : count.atLeast(sizes.vertices));
    return rows;
  }

  @Override
  public BitSet required() {
    BitSet required = new BitSet();
    IntStream.of(hub, from, to).filter(v -> v >= 0).forEach(required::set);
    if (hub != NONE && from != Question.FREE) {
      required.set(graph.column(graph.edge(hub, from)));
    }
    if (hub != NONE && to != Question.FREE) {
      required.set(graph.column(graph.edge(to, hub)));
    }
    return required;
  }

  @Override
  public BitSet core() {
    BitSet core = startingVertices();
    for (int v = core.nextSetBit(0); v >= 0 && v < graph.n; v = core.nextSetBit(v + 1)) {
      int own = v;
      int[] edges =
          Arrays.stream(graph.incident, graph.first[v], graph.first[v + 1])
              .filter(edge -> core.get(graph.otherEnd(edge, own)))
              .toArray();
      // Where weights play no part, a hash keeps all vertices from choosing the same few
      // neighbours.
      long[] keys =
          Arrays.stream(edges)
              .mapToLong(edge -> sizes.exact ? graph.weight(edge) : edge * 0x9E3779B97F4A7C15L)
              .toArray();
      int kept = v == hub ? keys.length : (graph.directed ? 2 : 1) * (NEAR_NEIGHBOURS + 1);
      for (int i : Ranking.lowest(keys, keys.length, Math.min(kept, keys.length))) {
        core.set(graph.column(edges[i]));
      }
    }
    return core;
  }

  /**
   * Returns all vertices, unless a witness takes few of them: then the ends of the lightest edges.
   */
  private BitSet startingVertices() {
    BitSet vertices = new BitSet();
    if (!sizes.exact || graph.n < FEW * (sizes.vertices + 50L)) {
      vertices.set(0, graph.n);
      return vertices;
    }
    IntStream.of(hub, from, to).filter(v -> v >= 0).forEach(vertices::set);
    int[] real =
        IntStream.range(0, graph.edges())
            .filter(edge -> graph.tail[edge] != hub && graph.head[edge] != hub)
            .toArray();
    long[] weights = Arrays.stream(real).mapToLong(graph::weight).toArray();
    for (int i :
        Ranking.lowest(weights, weights.length, Math.min(2 * sizes.vertices, weights.length))) {
      vertices.set(graph.tail[real[i]]);
      vertices.set(graph.head[real[i]]);
    }
    return vertices;
  }

  @Override
  public List<Cut> separate(double[] point, Meter meter) {
    return cuts.violatedBy(point, meter);
  }

  @Override
  public Optional<Witness> witnessAt(double[] point) {
    int used = (int) IntStream.range(0, graph.n).filter(v -> point[v] > 0.5).count();
    if (sizes.exact ? used != sizes.vertices : used < sizes.vertices) {
      return Optional.empty();
    }
    int start = hub != NONE ? hub : from != Question.FREE ? from : firstUsed(point);
    IntArrayList cycle = new IntArrayList();
    BitSet seen = new BitSet();
    int v = start;
    for (int edge = NONE; !seen.get(v); v = graph.otherEnd(edge, v)) {
      seen.set(v);
      cycle.add(v);
      edge = onward(v, edge, point);
      if (edge == NONE) {
        return Optional.empty();
      }
    }
    if (v != start || cycle.size() != used) {
      return Optional.empty();
    }
    return hub == NONE ? Optional.of(Witness.path(cycle.toArray())) : opened(cycle);
  }

  private int firstUsed(double[] point) {
    return IntStream.range(0, graph.n).filter(v -> point[v] > 0.5).findFirst().orElseThrow();
  }

  /** Returns a used edge that leaves a vertex, other than the one that led there. */
  private int onward(int v, int arrival, double[] point) {
    for (int at = graph.first[v]; at < graph.first[v + 1]; at++) {
      int edge = graph.incident[at];
      if (point[graph.column(edge)] > 0.5
          && edge != arrival
          && (!graph.directed || graph.tail[edge] == v)) {
        return edge;
      }
    }
    return NONE;
  }

  /** Returns the path that is left of a cycle without the hub, read from the right end. */
  private Optional<Witness> opened(IntArrayList cycle) {
    cycle.removeAtIndex(0);
    if (!graph.directed && (cycle.getLast() == from || cycle.getFirst() == to)) {
      cycle.reverseThis();
    }
    boolean fits =
        (from == Question.FREE || cycle.getFirst() == from)
            && (to == Question.FREE || cycle.getLast() == to);
    return fits ? Optional.of(Witness.path(cycle.toArray())) : Optional.empty();
  }

  @Override
  public BitSet columnsOf(int[] vertices) {
    BitSet columns = new BitSet();
    int[] cycle =
        hub == NONE || vertices.length == 0 ? vertices : Ints.concat(vertices, new int[] {hub});
    for (int i = 0; i < cycle.length; i++) {
      int next = cycle[(i + 1) % cycle.length];
      int edge = Math.min(cycle[i], next) < 0 ? NONE : graph.edge(cycle[i], next);
      if (edge != NONE) {
        columns.set(cycle[i]);
        columns.set(next);
        columns.set(graph.column(edge));
      }
    }
    return columns;
  }

  /** Returns how much of the edge or arc from u to v a point uses. */
  public double share(double[] point, int u, int v) {
    int edge = graph.edge(u, v);
    return edge < 0 ? 0 : point[graph.column(edge)];
  }
}
