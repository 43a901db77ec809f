package org.copse.checker.rules.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/**
 * A path follows a path of the block tree, crosses a bridge only along an arc, and takes no more
 * vertices from a block than that block's bound. On a forest the resulting bound is exact.
 */
public final class BlockTree {
  private static final long BLOCKED = Integer.MIN_VALUE;

  private BlockTree() {}

  public static void check(Step step, PathClaim claim, ProofDriver proof) {
    Graph graph = claim.graph();
    long groups = step.number(0, graph.n());
    int root = claim.from() != Question.FREE ? claim.from() : Math.max(0, claim.to());
    List<int[]> blocks = blocks(graph, root);
    int[] bounds = PartBounds.bounds(blocks, groups, claim, proof);

    // The most edges on a path that leaves v, or arrives at v, through the blocks below it.
    long[] leaving = new long[graph.n()];
    long[] arriving = new long[graph.n()];
    long mostEdges = 0;
    for (int i = 0; i < bounds.length; i++) {
      int[] block = blocks.get(i);
      int top = block[0];
      long inside = bounds[i] - 1L;
      long bestLeaving = BLOCKED;
      long bestArriving = BLOCKED;
      for (int j = 1; j < block.length; j++) {
        int v = block[j];
        long across = Math.max(bestArriving + leaving[v], arriving[v] + bestLeaving);
        mostEdges = Math.max(mostEdges, across + inside);
        bestLeaving = Math.max(bestLeaving, leaving[v]);
        bestArriving = Math.max(bestArriving, arriving[v]);
      }
      boolean bridge = block.length == 2;
      long down = bridge && graph.arc(top, block[1]) < 0 ? 0 : inside + bestLeaving;
      long up = bridge && graph.arc(block[1], top) < 0 ? 0 : bestArriving + inside;
      mostEdges = Math.max(mostEdges, Math.max(arriving[top] + down, up + leaving[top]));
      leaving[top] = Math.max(leaving[top], down);
      arriving[top] = Math.max(arriving[top], up);
    }
    if (claim.from() != Question.FREE) {
      mostEdges = leaving[root];
    } else if (claim.to() != Question.FREE) {
      mostEdges = arriving[root];
    }
    step.require(mostEdges + 1 < claim.k(), "it leaves room for " + (mostEdges + 1) + " vertices");
  }

  /**
   * Returns the blocks, directions aside, by Hopcroft and Tarjan's search from the root and then
   * from every other component. A block lists its top vertex first and follows those below it.
   */
  public static List<int[]> blocks(Graph directed, int root) {
    Graph graph = directed.underlying();
    int[] nextArc = graph.first().clone();
    int[] number = new int[graph.n()];
    int[] low = new int[graph.n()];
    int visited = 0;
    Deque<Integer> open = new ArrayDeque<>();
    Deque<Integer> unassigned = new ArrayDeque<>();
    List<int[]> blocks = new ArrayList<>();
    for (int i = 0; i < graph.n(); i++) {
      int start = (root + i) % graph.n();
      if (number[start] == 0) {
        number[start] = ++visited;
        open.push(start);
      }
      while (!open.isEmpty()) {
        int v = open.element();
        if (nextArc[v] < graph.first()[v + 1]) {
          int u = graph.head()[nextArc[v]++];
          if (number[u] == 0) {
            number[u] = ++visited;
            low[u] = visited;
            open.push(u);
            unassigned.push(u);
          }
          low[v] = Math.min(low[v], number[u]);
          continue;
        }
        open.pop();
        if (!open.isEmpty()) {
          int parent = open.element();
          low[parent] = Math.min(low[parent], low[v]);
          if (low[v] >= number[parent]) {
            IntStream.Builder block = IntStream.builder().add(parent);
            while (!unassigned.isEmpty() && number[unassigned.element()] >= number[v]) {
              block.add(unassigned.pop());
            }
            blocks.add(block.build().toArray());
          }
        }
      }
    }
    return blocks;
  }
}
