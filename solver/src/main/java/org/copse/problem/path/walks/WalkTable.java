package org.copse.problem.path.walks;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.copse.graph.Ranking;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;

/**
 * The lightest walk of every length from every state: a lower bound on the rest of any path.
 *
 * <p>It is the Bellman-Ford recurrence by number of steps, on the {@link NgStateGraph}. Walks also
 * never turn straight back, which is known as 2-cycle elimination. For that a state keeps its two
 * lightest walks with different first steps: whichever vertex the walk came from, one of the two
 * avoids it.
 *
 * <p>Every path is such a walk, so the bound is sound. On forests and acyclic graphs every such
 * walk is a path, so there this table is the exact dynamic program. Time is k times the states and
 * moves, and space k times the states. {@link #lightestInLittleSpace} keeps only about 2√k layers,
 * and computes the others again while it traces the walk.
 */
public final class WalkTable {
  private static final long NONE = Question.NONE;

  /** Two weights and a first step. */
  private static final int BYTES_PER_CELL = 20;

  /** A weight and the next state. */
  private static final double BYTES_PER_MOVE = 12;

  /** The estimated nanoseconds for one state or move in one layer. */
  private static final int ENTRY_COST = 6;

  /** The first step where there is none. It must differ from -1, which is "no vertex before". */
  private static final int NO_STEP = -2;

  /** The checker builds two such tables, and should manage on an ordinary heap. */
  private static final long MOST_BYTES = 600_000_000;

  /** Enough that handing a task to a thread costs little beside it. */
  private static final int STATES_PER_TASK = 1024;

  private final PathQuestion question;
  private final NgSets ngSets;
  private final NgStateGraph moves;
  private final Run run;
  private final int stride;
  private final Deque<long[]> spareWeights = new ArrayDeque<>();
  private final Deque<int[]> spareSteps = new ArrayDeque<>();

  /** For each number of steps and state, the lightest walk and then the second. */
  private final long[][] lightest;

  /** The vertex that the lightest walk goes to first. */
  private final int[][] firstStep;

  /** The lightest walk of a question and its weight, or no vertices and {@link Question#NONE}. */
  public record Walk(int[] vertices, long weight) {}

  /** Builds a table that {@link #fits}. */
  public WalkTable(PathQuestion question, NgSets ngSets, Run run) {
    this(question, ngSets, 1, run);
  }

  /** Keeps the layers whose number is a multiple of the stride, and the last. */
  private WalkTable(PathQuestion question, NgSets ngSets, int stride, Run run) {
    this.run = run;
    this.stride = stride;
    this.question = question;
    this.ngSets = ngSets;
    moves = new NgStateGraph(question, ngSets, run);
    lightest = new long[question.k()][];
    firstStep = new int[question.k()][];
    for (int steps = 0; steps < question.k(); steps++) {
      compute(steps);
      if (steps > 0 && (steps - 1) % stride != 0) {
        drop(steps - 1);
      }
    }
  }

  /** Finds the lightest walk without memory where no whole table fits, in twice the time. */
  public static Optional<Walk> lightestInLittleSpace(PathQuestion question, Run run) {
    int stride = (int) Math.ceil(Math.sqrt(question.k()));
    NgSets none = NgSets.none(question.graph().n());
    if (2.0 * stride * BYTES_PER_CELL * question.graph().n() > run.settings().memory() / 2.0
        || work(question, none) > Proof.MOST_WORK) {
      return Optional.empty();
    }
    WalkTable table = new WalkTable(question, none, stride, run);
    long weight = table.lowest();
    return Optional.of(
        new Walk(table.lightestWalks(1, NONE).stream().findFirst().orElse(new int[0]), weight));
  }

  private void compute(int steps) {
    int states = moves.owner.length;
    lightest[steps] = spareWeights.isEmpty() ? new long[2 * states] : spareWeights.pop();
    firstStep[steps] = spareSteps.isEmpty() ? new int[states] : spareSteps.pop();
    LongConsumer fill =
        task -> {
          run.poll();
          int start = (int) task * STATES_PER_TASK;
          for (int state = start; state < Math.min(states, start + STATES_PER_TASK); state++) {
            fill(steps, state);
          }
        };
    run.forEach(states / STATES_PER_TASK + 1, run.threadsFor(2.0 * moves.next.length), () -> fill);
  }

  private void drop(int steps) {
    spareWeights.push(lightest[steps]);
    spareSteps.push(firstStep[steps]);
    lightest[steps] = new long[0];
    firstStep[steps] = new int[0];
  }

  /** Moves a walk's window down a layer, computing it again from the last kept one if need be. */
  private void descendTo(int steps) {
    if (stride > 1 && steps + 2 < question.k()) {
      drop(steps + 2);
    }
    for (int layer = steps - steps % stride + 1; lightest[steps].length == 0; layer++) {
      compute(layer);
    }
  }

  /** Whether two such tables fit the heap. */
  public static boolean fits(PathQuestion question, NgSets ngSets, Run run) {
    double cells = (double) ngSets.states() * question.k();
    double bytes = BYTES_PER_CELL * cells + BYTES_PER_MOVE * ngSets.entries(question.graph());
    return bytes <= Math.min(MOST_BYTES, run.settings().memory() / 3);
  }

  /** Returns the work that a proof declares for such a table. */
  public static long work(PathQuestion question, NgSets ngSets) {
    return ngSets.entries(question.graph()) * question.k();
  }

  /** Returns the estimated nanoseconds to build such a table. */
  public static long cost(PathQuestion question, NgSets ngSets) {
    return ENTRY_COST * work(question, ngSets);
  }

  public PathQuestion question() {
    return question;
  }

  public NgSets ngSets() {
    return ngSets;
  }

  private void fill(int steps, int state) {
    int v = moves.owner[state];
    long best = NONE;
    long second = NONE;
    int bestMove = -1;
    if (steps == 0) {
      best = question.to() == Question.FREE || question.to() == v ? 0 : NONE;
    } else {
      long[] rests = lightest[steps - 1];
      int[] restSteps = firstStep[steps - 1];
      for (int move = moves.firstMove[state]; move < moves.firstMove[state + 1]; move++) {
        int next = moves.next[move];
        long rest = rests[2 * next + (restSteps[next] == v ? 1 : 0)];
        long weight = rest + moves.weight[move];
        if (rest != NONE && weight < second) {
          second = Math.max(best, weight);
          bestMove = weight < best ? move : bestMove;
          best = Math.min(best, weight);
        }
      }
    }
    assert best <= second;
    lightest[steps][2 * state] = best;
    lightest[steps][2 * state + 1] = second;
    firstStep[steps][state] = bestMove < 0 ? NO_STEP : moves.owner[moves.next[bestMove]];
  }

  /**
   * Returns a bound on so many more steps from v, or {@link Question#NONE} if there is no such
   * walk.
   *
   * @param previous the vertex before v, or -1
   * @param visited vertices that the rest of the path avoids
   */
  public long bound(int steps, int previous, int v, IntPredicate visited) {
    int[] set = ngSets.of(v);
    int state = moves.firstState[v];
    for (int i = 0; i < set.length; i++) {
      state += visited.test(set[i]) ? 1 << i : 0;
    }
    return avoiding(steps, state, previous);
  }

  /** Whether {@link #bound} leaves a path of this weight under the limit: the search's hot test. */
  public boolean canFinish(
      int steps, int previous, int v, boolean[] visited, long weight, long limit) {
    int state = moves.firstState[v];
    if (!isUnder(weight, lightest[steps][2 * state], limit)) {
      return false; // Most branches fail even with nothing remembered, which costs no loop.
    }
    int[] set = ngSets.of(v);
    for (int i = 0; i < set.length; i++) {
      state += (visited[set[i]] ? 1 : 0) << i;
    }
    return isUnder(weight, avoiding(steps, state, previous), limit);
  }

  private static boolean isUnder(long weight, long rest, long limit) {
    return rest != NONE && weight + rest < limit;
  }

  private long avoiding(int steps, int state, int previous) {
    return lightest[steps][2 * state + (firstStep[steps][state] == previous ? 1 : 0)];
  }

  /** Returns a bound on the whole paths that start at v. */
  public long boundFrom(int v) {
    return question.allows(0, v) ? avoiding(question.k() - 1, moves.firstState[v], -1) : NONE;
  }

  /** Returns a bound on all paths. */
  public long lowest() {
    return IntStream.range(0, question.graph().n()).mapToLong(this::boundFrom).min().orElse(NONE);
  }

  /** Returns the lightest walk under the limit from each of the best few starts, lightest first. */
  public List<int[]> lightestWalks(int count, long limit) {
    long[] bounds = IntStream.range(0, question.graph().n()).mapToLong(this::boundFrom).toArray();
    return Arrays.stream(Ranking.lowest(bounds, bounds.length, count))
        .filter(v -> bounds[v] < limit)
        .mapToObj(this::lightestWalk)
        .toList();
  }

  private int[] lightestWalk(int start) {
    int[] walk = new int[question.k()];
    walk[0] = start;
    int state = moves.firstState[start];
    for (int i = 1; i < walk.length; i++) {
      int previous = i < 2 ? -1 : walk[i - 2];
      int steps = walk.length - i;
      descendTo(steps - 1);
      long wanted = avoiding(steps, state, previous);
      int move = moves.firstMove[state];
      while (moves.owner[moves.next[move]] == previous
          || avoiding(steps - 1, moves.next[move], walk[i - 1]) != wanted - moves.weight[move]) {
        move++;
      }
      state = moves.next[move];
      walk[i] = moves.owner[state];
    }
    return walk;
  }
}
