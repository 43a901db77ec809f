package org.copse.checker.rules.path;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.DeclaredWork;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.proof.TooMuchWork;
import org.copse.checker.read.Question;

/**
 * The lightest way to finish a path, bounded from below by walks with a short memory.
 *
 * <p>Each vertex has a set of vertices that it remembers. A walk carries the visited vertices that
 * every vertex since has remembered, and may not step to one of those, nor straight back, nor to
 * the first end, nor on from the last. Every path is such a walk, whatever the sets are.
 *
 * <p>A state is a vertex and a subset of its set. For each state and number of steps the table has
 * the lightest walk, its first step, and the lightest walk with another first step.
 */
final class WalkTable {
  static final long NONE = Long.MAX_VALUE;
  private static final int LARGEST_SET = 16;

  /** The longest array that every JVM can make. */
  private static final int MOST_MOVES = Integer.MAX_VALUE - 8;

  /** So many members of a set are compared in the time of one unit of work. */
  private static final int MEMBERS_PER_UNIT = 4;

  private final Meter meter;
  private final int[][] remembered;
  private final int[] firstState;
  private final long[][] lightest;
  private final long[][] second;
  private final int[][] firstStep;

  /** Reads the remember lines that follow a step. */
  static int[][] readSets(int n, ProofDriver proof) {
    int[][] sets = new int[n][0];
    while (proof.nextIs("remember")) {
      Step step = proof.next("remember");
      int v = step.index(n);
      IntStream.Builder set = IntStream.builder();
      while (step.hasArgument()) {
        set.add(step.index(n));
      }
      sets[v] = set.build().toArray();
      step.require(sets[v].length <= LARGEST_SET, "a set is too large");
    }
    return sets;
  }

  /** Closes a claim that no whole walk refutes. That needs only the last two layers. */
  static void closeAlone(Step step, PathClaim claim, ProofDriver proof) {
    int n = claim.graph().n();
    WalkTable table =
        new WalkTable(claim, new int[n][0], proof.declaredWork(step), proof.meter(), 2);
    for (int v = 0; v < n; v++) {
      boolean starts = claim.from() == Question.FREE || claim.from() == v;
      step.require(
          !starts || table.bound(claim.k() - 1, -1, v, u -> false) >= claim.limit(),
          "a walk is under the limit");
    }
  }

  WalkTable(PathClaim claim, int[][] remembered, DeclaredWork work, Meter meter) {
    this(claim, remembered, work, meter, claim.k());
  }

  private WalkTable(
      PathClaim claim, int[][] remembered, DeclaredWork work, Meter meter, int layers) {
    this.meter = meter;
    this.remembered = remembered;
    Graph graph = claim.graph();
    firstState = new int[graph.n() + 1];
    long entries = 0;
    for (int v = 0; v < graph.n(); v++) {
      long subsets = 1L << remembered[v].length;
      entries += subsets * (1 + graph.first()[v + 1] - graph.first()[v]);
      if (entries >= MOST_MOVES) {
        throw new TooMuchWork("a walk table has too many moves to index: the limit is about 2^31");
      }
      firstState[v + 1] = firstState[v] + (int) subsets;
    }
    work.spend(entries * claim.k());

    int states = firstState[graph.n()];
    meter.chargeTable(layers, 5L * states / 2); // Two longs and an int for each state.
    meter.chargeTable(graph.n(), entries / graph.n() / 2); // An int for each move.
    lightest = new long[layers][states];
    second = new long[layers][states];
    firstStep = new int[layers][states];
    int[][] moves =
        IntStream.range(0, graph.n()).mapToObj(v -> moves(claim, v)).toArray(int[][]::new);
    for (int steps = 0; steps < claim.k(); steps++) {
      Arrays.fill(lightest[steps % layers], NONE);
      Arrays.fill(second[steps % layers], NONE);
      Arrays.fill(firstStep[steps % layers], -1);
      for (int v = 0; v < graph.n(); v++) {
        meter.charge(moves[v].length + firstState[v + 1] - firstState[v]);
        if (steps > 0) {
          fill(graph, steps % layers, (steps - 1) % layers, v, moves[v]);
        } else if (claim.to() == Question.FREE || claim.to() == v) {
          Arrays.fill(lightest[0], firstState[v], firstState[v + 1], 0);
        }
      }
    }
  }

  /** Returns a bound on so many more steps from v, which a path entered from {@code previous}. */
  long bound(int steps, int previous, int v, IntPredicate visited) {
    meter.charge(2 + remembered[v].length / 2);
    return avoiding(steps % lightest.length, state(v, visited), previous);
  }

  /** Returns, for each state of v and each arc, the state that the arc leads to, or -1. */
  private int[] moves(PathClaim claim, int v) {
    Graph graph = claim.graph();
    int[] moves = new int[graph.degree(v) << remembered[v].length];
    int move = 0;
    for (int subset = 0; subset < 1 << remembered[v].length; subset++) {
      int bits = subset;
      IntPredicate carried = u -> u == v || isIn(u, remembered[v], bits);
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        int u = graph.head()[arc];
        meter.charge(
            1 + (1 + remembered[u].length) * (1 + remembered[v].length) / MEMBERS_PER_UNIT);
        boolean barred = v == claim.to() || u == claim.from() || carried.test(u);
        moves[move++] = barred ? -1 : state(u, carried);
      }
    }
    return moves;
  }

  private void fill(Graph graph, int layer, int shorter, int v, int[] moves) {
    int move = 0;
    for (int state = firstState[v]; state < firstState[v + 1]; state++) {
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        int next = moves[move++];
        long rest = next < 0 ? NONE : avoiding(shorter, next, v);
        long weight = rest == NONE ? NONE : graph.weight()[arc] + rest;
        if (weight < lightest[layer][state]) {
          second[layer][state] = lightest[layer][state];
          lightest[layer][state] = weight;
          firstStep[layer][state] = graph.head()[arc];
        } else if (weight < second[layer][state]) {
          second[layer][state] = weight;
        }
      }
    }
  }

  private long avoiding(int layer, int state, int previous) {
    boolean turnsBack = previous >= 0 && firstStep[layer][state] == previous;
    return turnsBack ? second[layer][state] : lightest[layer][state];
  }

  private int state(int v, IntPredicate visited) {
    int subset = 0;
    for (int i = 0; i < remembered[v].length; i++) {
      subset |= visited.test(remembered[v][i]) ? 1 << i : 0;
    }
    return firstState[v] + subset;
  }

  private static boolean isIn(int u, int[] set, int subset) {
    for (int i = 0; i < set.length; i++) {
      if (set[i] == u && (subset >> i & 1) != 0) {
        return true;
      }
    }
    return false;
  }
}
