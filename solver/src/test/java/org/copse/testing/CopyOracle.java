package org.copse.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.copse.problem.pattern.PatternQuestion;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/**
 * The lightest copy of any small pattern by SAT4J: a variable for each node and vertex, and each
 * arc.
 */
public final class CopyOracle {
  private CopyOracle() {}

  /** Returns the weight of the lightest cycle on k vertices through the sample's start, if any. */
  public static long lightestCycle(Sample sample, int k, boolean directed) {
    return k < (directed ? 2 : 3)
        ? Sample.NONE
        : lightest(
            sample,
            k,
            IntStream.range(0, k).mapToObj(i -> new int[] {i, (i + 1) % k}).toList(),
            (node, v) -> node > 0 || sample.from() < 0 || v == sample.from());
  }

  /**
   * Returns the optimum, or {@link Sample#NONE}.
   *
   * @param edges pairs of nodes, each of which must map to an arc
   */
  public static long lightest(
      Sample sample, int k, List<int[]> edges, PatternQuestion.Hosts hosts) {
    int n = sample.n();
    long[][] weight = sample.matrix();
    IntBinaryOperator at = (node, v) -> 1 + node * n + v;
    IPBSolver solver = SolverFactory.newResolution();
    solver.newVar((k + n) * n);
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    long least = Arrays.stream(weight).flatMapToLong(Arrays::stream).min().orElseThrow();
    long best = Sample.NONE;
    try {
      VecInt arcs = new VecInt();
      Vec<BigInteger> costs = new Vec<>();
      for (int node = 0; node < k; node++) {
        int own = node;
        solver.addExactly(
            new VecInt(IntStream.range(0, n).map(v -> at.applyAsInt(own, v)).toArray()), 1);
      }
      for (int u = 0; u < n; u++) {
        int tail = u;
        solver.addAtMost(
            new VecInt(IntStream.range(0, k).map(node -> at.applyAsInt(node, tail)).toArray()), 1);
        for (int node = 0; node < k; node++) {
          if (!hosts.allow(node, u)) {
            solver.addClause(new VecInt(new int[] {-at.applyAsInt(node, u)}));
          }
        }
        for (int v = 0; v < n; v++) {
          for (int[] edge : edges) {
            VecInt clause =
                new VecInt(new int[] {-at.applyAsInt(edge[0], u), -at.applyAsInt(edge[1], v)});
            solver.addClause(
                weight[u][v] == Sample.NONE ? clause : clause.push(at.applyAsInt(k + u, v)));
          }
          if (weight[u][v] != Sample.NONE && weight[u][v] > least) {
            arcs.push(at.applyAsInt(k + u, v));
            costs.push(BigInteger.valueOf(weight[u][v] - least));
          }
        }
      }
      while (solver.isSatisfiable()) {
        IntUnaryOperator image =
            node -> IntStream.range(0, n).filter(v -> solver.model(at.applyAsInt(node, v))).sum();
        best =
            edges.stream()
                .mapToLong(edge -> weight[image.applyAsInt(edge[0])][image.applyAsInt(edge[1])])
                .sum();
        // Arc variables are only forced up, so the weights are shifted until none is negative.
        long room = edges.isEmpty() ? -1 : best - 1 - least * edges.size();
        if (room < 0) {
          break;
        }
        solver.addAtMost(arcs, costs, BigInteger.valueOf(room));
      }
    } catch (ContradictionException e) {
      // The last constraint leaves no copy, so the best so far stands.
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
    return best;
  }
}
