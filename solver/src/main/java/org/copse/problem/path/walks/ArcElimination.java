package org.copse.problem.path.walks;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.copse.graph.Graph;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/**
 * Deletes the arcs, and then the vertices, that no path under a limit can use. This is the arc
 * fixing of route pricing, with walk tables in both directions.
 *
 * <p>A path through an arc is a path into its tail, the arc, and a path out of its head, with k - 2
 * other edges in all. The tables bound both parts from below. So if every way to share out those
 * edges reaches the limit, the arc is on no lighter path. It takes a second table, and k look-ups
 * for each arc.
 */
public final class ArcElimination {
  private ArcElimination() {}

  /** Keeps an arc if a walk into it and a walk out of it stay under the limit together. */
  public static Reduction<PathQuestion> below(long limit, WalkTable ahead, Run run) {
    PathQuestion question = ahead.question();
    Graph graph = question.graph();
    NgSets ngSets = ahead.ngSets();
    PathQuestion mirrored = question.mirrored();
    WalkTable behind = mirrored.equals(question) ? ahead : new WalkTable(mirrored, ngSets, run);
    BitSet kept = new BitSet();
    for (int u = 0; u < graph.n(); u++) {
      run.poll();
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        kept.set(arc, isUsable(ahead, behind, u, graph.head(arc), limit - graph.weight(arc)));
      }
    }
    long work = WalkTable.work(question, ngSets) + WalkTable.work(mirrored, ngSets);
    Proof steps = Proof.of("prune " + limit + " " + work).then(ngSets.lines());
    PathQuestion pruned = question.on(graph.withArcs(kept::get));
    return Reduction.toSubgraph(pruned, v -> v, steps, limit).then(pruned.withoutSmallComponents());
  }

  private static boolean isUsable(WalkTable ahead, WalkTable behind, int u, int v, long room) {
    int others = ahead.question().k() - 2;
    IntPredicate onArc = w -> w == u || w == v;
    for (int steps = 0; steps <= others; steps++) {
      long before = behind.bound(steps, v, u, onArc);
      long after = ahead.bound(others - steps, u, v, onArc);
      if (before != Question.NONE && after != Question.NONE && before + after < room) {
        return true;
      }
    }
    return false;
  }
}
