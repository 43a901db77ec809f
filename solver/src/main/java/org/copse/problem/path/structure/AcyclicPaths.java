package org.copse.problem.path.structure;

import java.util.Arrays;
import org.copse.graph.Blocks;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;

/**
 * Finds the longest path of a forest or an acyclic graph by dynamic programming, in linear time.
 *
 * <p>There every block is a bridge, or every strong component a vertex, so the structural bound is
 * exact. If it is under k, it is the proof. Otherwise k vertices of that path are offered, if they
 * suit the ends. Weights are left to the walk table.
 */
public final class AcyclicPaths {
  private static final String NAME = "dynamic program";

  private AcyclicPaths() {}

  /** Does nothing on a graph that is neither a forest nor acyclic. */
  public static void solve(PathQuestion question, Incumbent incumbent) {
    Graph graph = question.graph();
    if (graph.underlying().arcCount() / 2 == graph.n() - Components.of(graph).count()) {
      PartBounds blocks =
          PartBounds.bySize(Blocks.of(graph, BlockTreePaths.root(question)).members());
      int[] longest = new BlockTreePaths(question, blocks).longestPath();
      report(question, longest, blocks.conclude(longest.length, "blocks"), incumbent);
    } else if (graph.directed()) {
      Components strong = Components.strong(graph);
      if (strong.count() == graph.n()) {
        PartBounds vertices = PartBounds.bySize(strong.members());
        int[] longest = new CondensationPaths(graph, strong.label(), vertices).longestPath();
        report(question, longest, vertices.conclude(longest.length, "condensation"), incumbent);
      }
    }
  }

  private static void report(
      PathQuestion question, int[] longest, LengthBound bound, Incumbent incumbent) {
    int k = question.k();
    if (longest.length < k) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, bound.rule()));
      return;
    }
    int start = question.to() == Question.FREE ? 0 : longest.length - k;
    if (question.allows(0, longest[start]) && question.allows(k - 1, longest[start + k - 1])) {
      incumbent.offer(NAME, Arrays.copyOfRange(longest, start, start + k));
    }
  }
}
