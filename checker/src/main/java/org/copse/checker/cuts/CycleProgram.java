package org.copse.checker.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private final Graph graph;
  private final Graph both;
  private final boolean directed;
  private final int size;
  private final boolean exact;
  private final Meter meter;
  private final int[] columnOfArc;
  private final long[] costs;
  private final List<Supplier<Program.Row>> rows = new ArrayList<>();
  private final List<Integer> required = new ArrayList<>();
  private final boolean[] inside;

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
    meter.chargeCopy(graph);
    both = graph.underlying();
    inside = new boolean[graph.n()];
    int[] tails = graph.tails();
    columnOfArc = new int[tails.length];
    costs = new long[graph.n() + tails.length / (directed ? 1 : 2)];
    Arrays.fill(costs, 0, graph.n(), exact ? 0 : -1);
    for (int arc = 0, next = graph.n(); arc < tails.length; arc++) {
      int head = graph.head()[arc];
      columnOfArc[arc] =
          directed || tails[arc] < head ? next++ : columnOfArc[graph.arc(head, tails[arc])];
      costs[columnOfArc[arc]] = exact ? graph.weight()[arc] : 0;
    }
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
      program.required.addAll(
          List.of(paths.from, program.columnOfArc[program.graph.arc(hub, paths.from)]));
    }
    if (paths.to != FREE) {
      program.required.addAll(
          List.of(paths.to, program.columnOfArc[program.graph.arc(paths.to, hub)]));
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
    rows.add(
        () ->
            vertices(new Program.Sum(), IntStream.range(0, graph.n()).toArray(), 1)
                .compared(size, exact));
    int ownRows = rows.size();
    while (Stream.of("edge", "subtour", "small", "capacity", "blossom").anyMatch(proof::nextIs)) {
      Step step = proof.next();
      rows.add(readCut(step));
      step.end();
    }
    int[] ones = required.stream().mapToInt(column -> column).toArray();
    new BranchTree(new Program(costs, ones, rows, ownRows), limit, proof).check();
  }

  /** A used vertex has two edges, or one arc out and one in. An unused one has none. */
  private void addDegreeRow(int v, boolean outward) {
    rows.add(
        () -> {
          Program.Sum sum = new Program.Sum().add(v, directed ? -1 : -2);
          forEachNeighbour(v, u -> addArc(sum, outward ? v : u, outward ? u : v, 1));
          return sum.compared(0, true);
        });
  }

  private Supplier<Program.Row> readCut(Step step) {
    if (step.rule().equals("blossom")) {
      return readBlossom(step);
    }
    int v = step.index(graph.n());
    if (step.rule().equals("edge")) {
      // A cycle on three vertices or more has at most one edge between v and u, and none without v.
      int u = step.index(graph.n());
      step.require(size >= 3, "it needs cycles of three vertices or more");
      return () -> addLink(new Program.Sum().add(v, 1), v, u, -1).compared(0, false);
    }
    if (step.rule().equals("subtour")) {
      // A cycle through v in S and u outside crosses twice: x(S) >= 2 (y_v + y_u - 1).
      int u = step.index(graph.n());
      int[] set = readSet(step);
      step.require(
          holds(set, v) && !holds(set, u), "the set must hold the first vertex and not the second");
      return () -> crossing(set, (one, other) -> 1).add(v, -2).add(u, -2).compared(-2, false);
    }
    int[] set = readSet(step);
    if (step.rule().equals("small")) {
      // A cycle through v in S does not fit into S, so it crosses twice: x(S) >= 2 y_v.
      step.require(
          holds(set, v) && set.length < size,
          "the set must hold the vertex, and be too small for a cycle");
      return () -> crossing(set, (one, other) -> 1).add(v, -2).compared(0, false);
    }
    // Every cycle holds v, which is outside S. If any of its other vertices is in S, it crosses
    // twice.
    step.require(
        exact && required.contains(v) && !holds(set, v),
        "it needs an exact size, and a required vertex outside the set");
    return () -> vertices(crossing(set, (one, other) -> size - 1), set, -2).compared(0, false);
  }

  /**
   * A cycle crosses a set an even number of times. So of an odd number of crossing pairs, the
   * teeth, it misses one, or it crosses elsewhere too. It joins a pair at most once.
   */
  private Supplier<Program.Row> readBlossom(Step step) {
    int count = (int) step.number(1, Integer.MAX_VALUE);
    step.require(
        count % 2 == 1 && size >= 3,
        "it needs an odd number of teeth, and cycles of three vertices or more");
    NavigableSet<Long> teeth = new TreeSet<>();
    for (int i = 0; i < count; i++) {
      teeth.add((long) step.index(graph.n()) << 32 | step.index(graph.n()));
    }
    int[] set = readSet(step);
    // A tooth that is named twice, or does not leave the set, only makes the row weaker.
    return () ->
        crossing(set, (in, out) -> teeth.contains((long) in << 32 | out) ? -1 : 1)
            .compared(1 - count, false);
  }

  private int[] readSet(Step step) {
    IntStream.Builder set = IntStream.builder();
    for (long last = 0; step.hasArgument(); ) {
      last = step.number(last + 1, graph.n());
      set.add((int) last - 1);
    }
    return set.build().toArray();
  }

  private static boolean holds(int[] set, int v) {
    return Arrays.binarySearch(set, v) >= 0;
  }

  private Program.Sum vertices(Program.Sum sum, int[] set, int coefficient) {
    meter.charge(Meter.OBJECT * (long) set.length);
    Arrays.stream(set).forEach(v -> sum.add(v, coefficient));
    return sum;
  }

  /**
   * Returns the edges that leave a set, each with a coefficient for its inner and its outer end.
   */
  private Program.Sum crossing(int[] set, IntBinaryOperator coefficient) {
    Program.Sum sum = new Program.Sum();
    for (int v : set) {
      inside[v] = true;
    }
    for (int v : set) {
      forEachNeighbour(
          v,
          u -> {
            if (!inside[u]) {
              addLink(sum, v, u, coefficient.applyAsInt(v, u));
            }
          });
    }
    for (int v : set) {
      inside[v] = false;
    }
    return sum;
  }

  private void forEachNeighbour(int v, IntConsumer action) {
    meter.charge(Meter.OBJECT * (1L + both.degree(v)));
    for (int arc = both.first()[v]; arc < both.first()[v + 1]; arc++) {
      action.accept(both.head()[arc]);
    }
  }

  /** Adds the edge between two vertices, or the arcs both ways. */
  private Program.Sum addLink(Program.Sum sum, int v, int u, int coefficient) {
    addArc(sum, v, u, coefficient);
    if (directed) {
      addArc(sum, u, v, coefficient);
    }
    return sum;
  }

  private void addArc(Program.Sum sum, int tail, int head, int coefficient) {
    int arc = graph.arc(tail, head);
    if (arc >= 0) {
      sum.add(columnOfArc[arc], coefficient);
    }
  }
}
