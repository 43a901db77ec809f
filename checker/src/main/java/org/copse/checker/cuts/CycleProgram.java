package org.copse.checker.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;

/**
 * The rule {@code cuts}: the simple cycles of a graph as a 0-1 program, and the cuts that all of
 * them satisfy. A path is a cycle through an added vertex, which is joined for free to each
 * possible end.
 *
 * <p>There is a column y for each vertex, and then a column x for each edge, or for each arc.
 * Below, x(S) is the number of the cycle's edges with just one end in S.
 */
public final class CycleProgram {
  private static final int FREE = -1;
  private static final List<String> CUTS =
      List.of("edge", "subtour", "small", "escape", "capacity", "blossom");

  private final Graph graph;
  private final boolean directed;
  private final int size;
  private final boolean exact;
  private final Meter meter;
  private final EdgeColumns edges;
  private final long[] costs;
  private final List<Program.Recipe> rows = new ArrayList<>();
  private final List<Integer> required = new ArrayList<>();

  /**
   * What a claim is about.
   *
   * @param exact whether a witness has just k vertices and costs its weight, or else has at least k
   *     and costs minus their number
   */
  public record Witnesses(Graph graph, int k, boolean exact, int from, int to) {}

  private CycleProgram(Graph graph, boolean directed, int size, boolean exact, Meter meter) {
    this.graph = graph;
    this.directed = directed;
    this.size = size;
    this.exact = exact;
    this.meter = meter;
    edges = new EdgeColumns(graph, directed, meter);
    costs = exact ? edges.weights() : new long[edges.end()];
    Arrays.fill(costs, 0, graph.n(), exact ? 0 : -1);
  }

  /** Checks that no path costs less than the limit. */
  public static void checkPaths(Step step, Witnesses paths, long limit, ProofDriver proof) {
    boolean directed = readDirected(step, paths.graph);
    boolean twoEnds = paths.from != FREE && paths.to != FREE;
    // A path of one vertex would use the added edge twice, which a column cannot say.
    step.require(
        twoEnds ? paths.from != paths.to : paths.k >= 2, "it needs paths of two vertices or more");
    int size = readSize(step, Math.max(2, paths.k), 2, paths.exact);
    step.require(paths.k >= 2 || !paths.exact, "it needs paths of two vertices or more");
    int hub = paths.graph.n();
    CycleProgram program =
        new CycleProgram(closed(paths, directed), directed, size + 1, paths.exact, proof.meter());
    program.costs[hub] = 0;
    program.required.add(hub);
    if (paths.from != FREE) {
      program.required.addAll(List.of(paths.from, program.edges.column(hub, paths.from)));
    }
    if (paths.to != FREE) {
      program.required.addAll(List.of(paths.to, program.edges.column(paths.to, hub)));
    }
    program.check(limit, proof);
  }

  /** Checks that no cycle, through {@code from} if that is given, costs less than the limit. */
  public static void checkCycles(Step step, Witnesses cycles, long limit, ProofDriver proof) {
    boolean directed = readDirected(step, cycles.graph);
    int size = readSize(step, cycles.k, 2, cycles.exact);
    step.require(size >= (directed ? 2 : 3), "a cycle of two vertices needs arcs");
    CycleProgram program =
        new CycleProgram(cycles.graph, directed, size, cycles.exact, proof.meter());
    if (cycles.from != FREE) {
      program.required.add(cycles.from);
    }
    program.check(limit, proof);
  }

  private static boolean readDirected(Step step, Graph graph) {
    boolean directed = step.accept("arcs");
    step.require(
        directed || (step.accept("edges") && graph.isSymmetric()),
        "it needs arcs, or edges and an undirected graph");
    return directed;
  }

  /** Where more vertices are allowed, the program may allow fewer too. */
  private static int readSize(Step step, int k, int least, boolean exact) {
    return exact ? k : (int) step.number(least, k);
  }

  private static Graph closed(Witnesses paths, boolean directed) {
    Graph graph = paths.graph;
    Graph.Builder closed = new Graph.Builder();
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      closed.add(tails[arc], graph.head()[arc], graph.weight()[arc]);
    }
    for (int v = 0; v < graph.n(); v++) {
      boolean starts = paths.from == FREE || paths.from == v;
      boolean ends = paths.to == FREE || paths.to == v;
      if (starts || (ends && !directed)) {
        closed.add(graph.n(), v, 0);
      }
      if (ends || (starts && !directed)) {
        closed.add(v, graph.n(), 0);
      }
    }
    return closed.build(graph.n() + 1);
  }

  private void check(long limit, ProofDriver proof) {
    for (int v = 0; v < graph.n(); v++) {
      addDegreeRow(v, true);
      if (directed) {
        addDegreeRow(v, false);
      }
    }
    int[] all = IntStream.range(0, graph.n()).toArray();
    rows.add(sum -> vertices(sum, all, 1).compared(size, exact));
    int ownRows = rows.size();
    while (CUTS.stream().anyMatch(proof::nextIs)) {
      Step step = proof.next();
      rows.add(readCut(step));
      step.end();
    }
    int[] ones = required.stream().mapToInt(column -> column).toArray();
    new BranchTree(new Program(costs, ones, rows, ownRows), limit, proof).check();
  }

  /** A used vertex has two edges, or one arc out and one in. An unused one has none. */
  private void addDegreeRow(int v, boolean outward) {
    rows.add(sum -> edges.addAt(sum.add(v, directed ? -1 : -2), v, outward).compared(0, true));
  }

  private Program.Recipe readCut(Step step) {
    return switch (step.rule()) {
      case "edge" -> readEdge(step);
      case "subtour" -> readSubtour(step);
      case "small" -> readSmall(step);
      case "escape" -> readEscape(step);
      case "capacity" -> readCapacity(step);
      case "blossom" -> readBlossom(step);
      default -> throw step.error("no such rule may stand here");
    };
  }

  /** A cycle on three vertices or more has at most one edge between v and u, and none without v. */
  private Program.Recipe readEdge(Step step) {
    int v = step.index(graph.n());
    int u = step.index(graph.n());
    step.require(size >= 3, "it needs cycles of three vertices or more");
    return sum -> edges.addBetween(sum.add(v, 1), v, u, -1).compared(0, false);
  }

  /** A cycle through v in S and u outside crosses twice: x(S) >= 2 (y_v + y_u - 1). */
  private Program.Recipe readSubtour(Step step) {
    int v = step.index(graph.n());
    int u = step.index(graph.n());
    int[] set = readSet(step);
    step.require(
        holds(set, v) && !holds(set, u), "the set must hold the first vertex and not the second");
    return sum ->
        edges.addCrossing(sum, set, (in, out) -> 1).add(v, -2).add(u, -2).compared(-2, false);
  }

  /** A cycle through v in S does not fit into S, so it crosses twice: x(S) >= 2 y_v. */
  private Program.Recipe readSmall(Step step) {
    int v = step.index(graph.n());
    int[] set = readSet(step);
    step.require(
        holds(set, v) && set.length < size,
        "the set must hold the vertex, and be too small for a cycle");
    return sum -> edges.addCrossing(sum, set, (in, out) -> 1).add(v, -2).compared(0, false);
  }

  /**
   * Every cycle holds v, and does not fit into S and v. So each of its edges between v and S starts
   * a stretch in S whose other end leads elsewhere: S has as many other edges as edges to v.
   */
  private Program.Recipe readEscape(Step step) {
    int v = step.index(graph.n());
    int[] set = readSet(step);
    step.require(
        required.contains(v) && !holds(set, v) && set.length + 1 < size,
        "it needs a required vertex outside a set that is too small for the rest of a cycle");
    return sum -> edges.addCrossing(sum, set, (in, out) -> out == v ? -1 : 1).compared(0, false);
  }

  /**
   * Every cycle holds v, which is outside S. If any of its size - 1 other vertices is in S, it
   * crosses twice: (size - 1) x(S) >= 2 y(S).
   */
  private Program.Recipe readCapacity(Step step) {
    int v = step.index(graph.n());
    int[] set = readSet(step);
    step.require(
        exact && required.contains(v) && !holds(set, v),
        "it needs an exact size, and a required vertex outside the set");
    return sum ->
        vertices(edges.addCrossing(sum, set, (in, out) -> size - 1), set, -2).compared(0, false);
  }

  /**
   * A cycle crosses a set an even number of times. So of an odd number of crossing pairs, the
   * teeth, it misses one, or it crosses elsewhere too. It joins a pair at most once.
   */
  private Program.Recipe readBlossom(Step step) {
    int count = (int) step.number(1, Integer.MAX_VALUE);
    step.require(
        count % 2 == 1 && size >= 3,
        "it needs an odd number of teeth, and cycles of three vertices or more");
    LongStream.Builder pairs = LongStream.builder();
    for (int i = 0; i < count; i++) {
      pairs.add(pair(step.index(graph.n()), step.index(graph.n())));
    }
    long[] teeth = pairs.build().toArray();
    meter.chargeSort(count);
    Arrays.sort(teeth);
    int[] set = readSet(step);
    int lookUp = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    // A tooth that is named twice, or does not leave the set, only makes the row weaker.
    IntBinaryOperator coefficient =
        (in, out) -> {
          meter.charge(lookUp);
          return Arrays.binarySearch(teeth, pair(in, out)) >= 0 ? -1 : 1;
        };
    return sum -> edges.addCrossing(sum, set, coefficient).compared(1 - count, false);
  }

  private static long pair(int in, int out) {
    return (long) in << Integer.SIZE | out;
  }

  private int[] readSet(Step step) {
    int[] set = new int[step.argumentsLeft()];
    for (int i = 0; i < set.length; i++) {
      set[i] = (int) step.number(i == 0 ? 1 : set[i - 1] + 2L, graph.n()) - 1;
    }
    return set;
  }

  private static boolean holds(int[] set, int v) {
    return Arrays.binarySearch(set, v) >= 0;
  }

  private Program.Sum vertices(Program.Sum sum, int[] set, int coefficient) {
    meter.charge(2L * set.length);
    for (int v : set) {
      sum.add(v, coefficient);
    }
    return sum;
  }
}
