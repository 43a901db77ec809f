package org.copse.problem.path.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.copse.graph.Graph;
import org.copse.graph.Ranking;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.walks.WalkTable;
import org.copse.question.Question;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** Finds a light path early: grows only the most promising few paths, a vertex at a time. */
final class BeamSearch {
  private static final int MOST_CELLS = 1 << 23;

  private final WalkTable walks;
  private final PathQuestion question;
  private final Graph graph;
  private final boolean[] visited;

  /** A path and its weight. The key tells apart those with other vertices or another last one. */
  private record Partial(int[] vertices, long weight, long key) {}

  /** Ranks paths by a table, which may be for a smaller k and then looks only that far ahead. */
  BeamSearch(PathQuestion question, WalkTable walks) {
    this.walks = walks;
    this.question = question;
    graph = question.graph();
    visited = new boolean[graph.n()];
  }

  /** Returns the width that costs about this much; zero if even one path costs more. */
  static int width(PathQuestion question, long budget) {
    long perPath =
        (6L * question.k() + 600 + 60L * question.graph().arcCount() / question.graph().n());
    return (int)
        Math.min(Math.min(1 << 16, MOST_CELLS / question.k()), budget / perPath / question.k());
  }

  /** Returns the lightest path under the limit that a beam of this width finds. */
  Optional<int[]> search(int width, long limit, Run run) {
    List<Partial> beam = List.of(new Partial(new int[0], 0, 0));
    for (int position = 0; position < question.k() && !beam.isEmpty(); position++) {
      beam = advance(beam, position, width, limit, run);
    }
    return beam.stream().findFirst().map(Partial::vertices);
  }

  private List<Partial> advance(List<Partial> beam, int position, int width, long limit, Run run) {
    LongArrayList bounds = new LongArrayList();
    IntArrayList parentAndChoice = new IntArrayList();
    IntPredicate isVisited = v -> visited[v];
    int ahead = Math.min(question.k() - position, walks.question().k()) - 1;
    for (int i = 0; i < beam.size(); i++) {
      run.poll();
      Partial partial = beam.get(i);
      int last = position == 0 ? -1 : partial.vertices[position - 1];
      mark(partial, true);
      int end = last < 0 ? graph.n() : graph.endArc(last);
      for (int choice = last < 0 ? 0 : graph.firstArc(last); choice < end; choice++) {
        int v = last < 0 ? choice : graph.head(choice);
        if (!visited[v] && question.allows(position, v)) {
          long rest = walks.bound(ahead, last, v, isVisited);
          long weight = last < 0 ? 0 : partial.weight + graph.weight(choice);
          if (rest != Question.NONE && weight + rest < limit) {
            bounds.add(weight + rest);
            parentAndChoice.add(i);
            parentAndChoice.add(choice);
          }
        }
      }
      mark(partial, false);
    }
    List<Partial> next = new ArrayList<>();
    LongHashSet seen = new LongHashSet();
    for (int i : Ranking.lowest(bounds.toArray(), bounds.size(), 2 * width)) {
      Partial parent = beam.get(parentAndChoice.get(2 * i));
      int choice = parentAndChoice.get(2 * i + 1);
      int v = position == 0 ? choice : graph.head(choice);
      long hash = new SplittableRandom(v).nextLong();
      if (next.size() < width && seen.add(parent.key + 3 * hash)) {
        int[] vertices = Arrays.copyOf(parent.vertices, position + 1);
        vertices[position] = v;
        long weight = position == 0 ? 0 : parent.weight + graph.weight(choice);
        next.add(new Partial(vertices, weight, parent.key + hash));
      }
    }
    return next;
  }

  private void mark(Partial partial, boolean on) {
    for (int v : partial.vertices) {
      visited[v] = on;
    }
  }
}
