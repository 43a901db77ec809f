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

/**
 * Beam search, to find a light path early: it grows only the most promising few paths, a vertex at
 * a time.
 *
 * <p>A path ranks by its weight plus the walk bound on its rest. Of paths with the same vertices
 * and the same last one, only the best stays, so that the beam does not fill with reorderings. They
 * are told apart by a hash, whose collisions can only lose a path; the search proves nothing. A
 * beam of width w takes time about wk(k + degree).
 */
final class BeamSearch {
  /** The vertices on all paths of a beam, which keeps it to some tens of megabytes. */
  private static final int MOST_CELLS = 1 << 23;

  private static final int WIDEST = 1 << 16;

  // Estimated nanoseconds to extend one path: once, for each vertex on it, and for each arc tried.
  private static final long PATH_COST = 600;
  private static final long VERTEX_COST = 6;
  private static final long ARC_COST = 60;

  private final WalkTable walks;
  private final PathQuestion question;
  private final Graph graph;
  private final boolean[] visited;

  /** A path and its weight. The key is a hash of its set of vertices. */
  private record Partial(int[] vertices, long weight, long key) {}

  /**
   * For each way on, its bound, and a pair: the path's place in the beam, and an arc or a start.
   */
  private record Extensions(LongArrayList bounds, IntArrayList parentAndChoice) {}

  /** Ranks paths by a table, which may be for a smaller k and then looks only that far ahead. */
  BeamSearch(PathQuestion question, WalkTable walks) {
    this.walks = walks;
    this.question = question;
    graph = question.graph();
    visited = new boolean[graph.n()];
  }

  /** Returns the width that costs about this much; zero if even one path costs more. */
  static int width(PathQuestion question, long budget) {
    Graph graph = question.graph();
    int k = question.k();
    long perPath = PATH_COST + VERTEX_COST * k + ARC_COST * graph.arcCount() / graph.n();
    return (int) Math.min(Math.min(WIDEST, MOST_CELLS / k), budget / perPath / k);
  }

  /** Returns the lightest path under the limit that a beam of this width finds. */
  Optional<int[]> search(int width, long limit, Run run) {
    List<Partial> beam = List.of(new Partial(new int[0], 0, 0));
    for (int position = 0; position < question.k() && !beam.isEmpty(); position++) {
      beam = best(extensions(beam, position, limit, run), beam, position, width);
    }
    return beam.stream().findFirst().map(Partial::vertices);
  }

  private Extensions extensions(List<Partial> beam, int position, long limit, Run run) {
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
    return new Extensions(bounds, parentAndChoice);
  }

  /** Returns the next beam. Twice its width are ranked, since some of them are reorderings. */
  private List<Partial> best(Extensions extensions, List<Partial> beam, int position, int width) {
    LongArrayList bounds = extensions.bounds;
    IntArrayList parentAndChoice = extensions.parentAndChoice;
    List<Partial> next = new ArrayList<>();
    LongHashSet seen = new LongHashSet();
    for (int i : Ranking.lowest(bounds.toArray(), bounds.size(), 2 * width)) {
      Partial parent = beam.get(parentAndChoice.get(2 * i));
      int choice = parentAndChoice.get(2 * i + 1);
      int v = position == 0 ? choice : graph.head(choice);
      long hash = new SplittableRandom(v).nextLong();
      // A key sums the hashes of the vertices. Here the last one counts thrice, to stand out.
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
