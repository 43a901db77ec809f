package org.copse.problem.path.walks;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.copse.graph.Graph;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/** Weighted presolve: drops the arcs, and then the vertices, that no lighter path can use. */
public final class ArcElimination {
  private ArcElimination() {}

  /** Keeps an arc if a walk into it and a walk out of it stay under the limit together. */
  public static Reduction<PathQuestion> below(long limit, WalkTable ahead, Run run) {
    PathQuestion question = ahead.question();
    Graph graph = question.graph();
    NgSets memory = ahead.memory();
    PathQuestion mirrored = question.mirrored();
    WalkTable behind = mirrored.equals(question) ? ahead : new WalkTable(mirrored, memory, run);
    BitSet kept = new BitSet();
    for (int u = 0; u < graph.n(); u++) {
      run.poll();
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        kept.set(arc, usable(ahead, behind, u, graph.head(arc), limit - graph.weight(arc)));
      }
    }
    long work = WalkTable.work(question, memory) + WalkTable.work(mirrored, memory);
    Proof steps = Proof.of("prune " + limit + " " + work).then(memory.lines());
    PathQuestion pruned = question.on(graph.withArcs(kept::get));
    return Reduction.toSubgraph(pruned, v -> v, steps, limit).then(pruned.withoutSmallComponents());
  }

  private static boolean usable(WalkTable ahead, WalkTable behind, int u, int v, long room) {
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
