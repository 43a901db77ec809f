package org.copse.problem.longpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.method.decomposition.EliminationOrder;
import org.copse.method.decomposition.Joiner;
import org.copse.method.decomposition.Table;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The longest path or cycle by eliminating one vertex after another, in 2^O(w log w) n time for
 * boundaries of w vertices. Cut vertices and small cuts keep w small, so mazes and sparse road
 * graphs are solved at any size. The order is the proof, over which the checker runs the same
 * program.
 */
public final class TreeDecomposition implements Engine.Attempt {
  private static final String NAME = "decomposition";

  private final LongPathQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private final int n;
  private final boolean oriented;

  /** The graph with two more vertices, before a path's start and after its end. */
  private final Graph extended;

  private EliminationOrder.@Nullable Order best;
  private int draws;
  private double spent;

  public static Engine<LongPathQuestion> engine() {
    return Engine.of(
        NAME,
        "dynamic program for graphs with small cuts, such as mazes",
        true,
        TreeDecomposition::new);
  }

  private TreeDecomposition(LongPathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    random = new SplittableRandom(0);
    Graph graph = question.graph();
    n = graph.n();
    oriented =
        graph.underlying().arcCount() != graph.arcCount()
            || (question.cycle() && question.least() == 2);
    GraphBuilder builder = new GraphBuilder();
    forEachEdge((u, v) -> builder.add(u, v, 1, false));
    extended = builder.build(n + 2, false);
  }

  private void forEachEdge(BiConsumer<Integer, Integer> action) {
    Graph graph = question.graph();
    for (int v = 0; v < n; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (oriented || v < graph.head(arc)) {
          action.accept(v, graph.head(arc));
        }
      }
      if (!question.cycle() && (question.from() == Question.FREE || question.from() == v)) {
        action.accept(n, v);
      }
      if (!question.cycle() && (question.to() == Question.FREE || question.to() == v)) {
        action.accept(v, n + 1);
      }
    }
  }

  private double drawCost() {
    return 1500.0 * extended.size();
  }

  @Override
  public double cost() {
    return 2 * drawCost();
  }

  /**
   * Draws orders for as long as that is cheap beside the program, and runs it once it is
   * affordable.
   */
  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    double allowed = spent + budget;
    do {
      Optional<EliminationOrder.Order> order =
          EliminationOrder.greedy(extended, Table.WIDEST - 1, random, run);
      best =
          order.isPresent() && (best == null || order.get().cost() < best.cost())
              ? order.get()
              : best;
      spent += drawCost();
      if (++draws >= 8 && best == null) {
        throw new OutOfReach(
            "no decomposition with boundaries of at most " + Table.WIDEST + " vertices was found");
      }
    } while (spent < allowed && (best == null || spent < best.cost() / 8));
    if (best != null && best.cost() <= 16.0 * budget) {
      solve(best.vertices());
    }
  }

  private void solve(int[] order) {
    int[] place = new int[n + 2];
    Arrays.setAll(place, v -> v);
    IntStream.range(0, n).forEach(i -> place[order[i]] = i);
    List<List<Table>> waiting =
        Stream.<List<Table>>generate(ArrayList::new)
            .limit(n)
            .collect(Collectors.toCollection(ArrayList::new));
    forEachEdge(
        (u, v) ->
            waiting
                .get(Math.min(place[u], place[v]))
                .add(Table.ofEdge(place[u], place[v], oriented)));
    Joiner joiner = new Joiner(question.cycle(), oriented, n, run);
    for (int v = 0; v < n; v++) {
      run.poll();
      Table table = Table.empty(v);
      for (Table other : waiting.set(v, List.of())) {
        table = joiner.join(table, other);
      }
      Table rest = table.withoutFirst();
      if (rest.boundary().length > 0 && rest.boundary()[0] < n) {
        waiting.get(rest.boundary()[0]).add(rest);
      }
    }
    int vertices = Math.max(0, joiner.longest.count() - (question.cycle() ? 0 : 1));
    if (vertices >= question.least()) {
      incumbent.offer(
          NAME, Arrays.stream(trace(joiner.longest, vertices)).map(i -> order[i]).toArray());
    }
    if (!incumbent.closed()) {
      long limit = question.limitFor(Math.max(vertices + 1, question.least()));
      incumbent.claim(
          Claim.proved(NAME, limit, Proof.of(Proof.line("narrow " + joiner.work, order))));
    }
  }

  /** Lists the witness's vertices in order. */
  private int[] trace(Table.Edges edges, int vertices) {
    GraphBuilder builder = new GraphBuilder();
    edges.addTo(builder, oriented);
    Graph ring = builder.build(n + 2, oriented);
    int v = question.cycle() ? ring.head(0) : n;
    int behind = -1;
    int[] listed = new int[vertices];
    for (int i = 0; i < vertices; i++) {
      int arc = ring.firstArc(v);
      listed[i] = ring.head(!oriented && ring.head(arc) == behind ? arc + 1 : arc);
      behind = v;
      v = listed[i];
    }
    return listed;
  }
}
