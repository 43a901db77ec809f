package org.copse.problem.lighttree.garg;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Witness;
import org.copse.run.Run;

/**
 * Garg, "Saving an epsilon: a 2-approximation for the k-MST problem in graphs".
 *
 * <p>At the threshold potential, the picked tree weighs at most twice the bound of every set around
 * it. The optimum is either covered by such a bound too, or lies in a set of higher potential, and
 * the algorithm starts again inside each of those. They are disjoint and smaller, so it starts at
 * most n times.
 *
 * @param tree the lightest that was picked
 * @param bound at least half its weight
 */
public record Garg(Witness tree, Claim bound) {
  static final String NAME = "garg";

  /** How often to draw the tie-breaking amounts again if two events coincide after all. */
  private static final int MOST_DRAWS = 8;

  /** Returns the algorithm alone, which ends with a gap of up to a factor 2. */
  public static Engine<MstQuestion> engine() {
    return Engine.of(
        NAME,
        "primal-dual, polynomial time; within a factor 2, with a proved bound",
        true,
        (question, incumbent, run) ->
            Engine.Attempt.once(
                () ->
                    incumbent.claim(
                        solve(question, run, tree -> incumbent.offer(NAME, tree)).bound())));
  }

  public static double cost(MstQuestion question) {
    return 12_000.0 * question.graph().size();
  }

  /** Solves a trimmed question that has a tree, and reports each lighter tree at once. */
  public static Garg solve(MstQuestion question, Run run, Consumer<Witness> found) {
    Recursion recursion = new Recursion(question.graph(), run, found);
    if (question.k() == 1) {
      recursion.offer(Witness.single(Math.max(0, question.from())));
    }
    recursion.descend(Reduction.none(question), List.of(Components.of(question.graph()).members()));
    while (!recursion.open.isEmpty() && recursion.weight > 0) {
      recursion.solve(recursion.open.pop().get());
    }
    Claim bound =
        recursion.weight == 0
            ? question.forestBound()
            : Claim.proved(NAME, recursion.limit, new Proof(recursion.lines));
    return new Garg(recursion.best, bound);
  }

  private static final class Recursion {
    final Deque<Supplier<Reduction<MstQuestion>>> open = new ArrayDeque<>();
    final List<String> lines = new ArrayList<>();
    final Graph graph;
    final Run run;
    final Consumer<Witness> found;
    Witness best = Witness.NONE;
    long weight = Question.NONE;
    long limit = Question.NONE;

    Recursion(Graph graph, Run run, Consumer<Witness> found) {
      this.graph = graph;
      this.run = run;
      this.found = found;
    }

    void offer(Witness tree) {
      if (tree.weight(graph) < weight) {
        best = tree;
        weight = tree.weight(graph);
        found.accept(tree);
      }
    }

    void descend(Reduction<MstQuestion> outer, List<int[]> sets) {
      lines.add(sets.isEmpty() ? "count" : "split");
      int[] original = outer.originalVertices();
      Reduction<MstQuestion> flat =
          Reduction.toSubgraph(outer.question(), v -> original[v], Proof.EMPTY, Question.NONE);
      for (int[] set : Lists.reverse(sets)) {
        open.push(() -> flat.then(flat.question().on(set)));
      }
    }

    void solve(Reduction<MstQuestion> part) {
      MstQuestion question = part.question();
      for (int draw = 0; draw < MOST_DRAWS; draw++) {
        Grid grid = new Grid(question, draw);
        Threshold threshold = Threshold.find(grid, question.k(), run);
        threshold.trees().forEach(tree -> offer(part.liftWitness(tree)));
        if (weight == 0) {
          return;
        }
        if (threshold.trees().isEmpty()) {
          continue;
        }
        MoatBound bound =
            new MoatBound(threshold.below(), grid.shift, threshold.trees().get(0), weight);
        if (2 * bound.limit() >= weight) {
          limit = Math.min(limit, bound.limit());
          lines.addAll(bound.lines());
          descend(part, bound.openSets());
          return;
        }
      }
      throw new IllegalStateException("no tree is within twice the bound at the threshold");
    }
  }
}
