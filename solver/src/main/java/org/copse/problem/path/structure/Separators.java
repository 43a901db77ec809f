package org.copse.problem.path.structure;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.Ranking;
import org.copse.graph.Traversals;
import org.copse.problem.path.PathQuestion;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Proposes sets whose removal leaves short pieces, and bounds a path by them.
 *
 * <p>This is the toughness argument for Hamiltonian paths. Removing a set S cuts a path into at
 * most |S| + 1 segments, one fewer for each end in S, and each segment lies in one piece. So the
 * path has at most |S| vertices more than the longest such segments. Any set gives a sound bound.
 * We try the prefixes of a few orders: by degree, a greedy vertex cover, and the sides of a
 * bipartite graph.
 */
final class Separators {
  private Separators() {}

  /** A set, and the bound that it gives from the sizes of its pieces alone. */
  private record Candidate(int[] vertices, long bound) {}

  /** Returns sets of fewer than k vertices, the most promising first. */
  static List<int[]> propose(PathQuestion question) {
    Graph graph = question.graph().underlying();
    int most = Math.min(question.k() - 1, graph.n());
    int[] ends = IntStream.of(question.from(), question.to()).filter(v -> v >= 0).toArray();
    List<Candidate> candidates = new ArrayList<>();
    for (int[] order : orders(graph, most)) {
      candidates.addAll(bestPrefixes(question, order, most));
      if (ends.length > 0) { // An end in the set adds a vertex but no segment.
        int[] endsFirst = Arrays.stream(Ints.concat(ends, order)).distinct().toArray();
        candidates.addAll(bestPrefixes(question, endsFirst, most));
      }
    }
    candidates.sort(Comparator.comparingLong(Candidate::bound));
    List<int[]> sets = new ArrayList<>();
    for (Candidate candidate : candidates) {
      int[] set = PartBounds.sorted(candidate.vertices);
      if (set.length > 0 && sets.stream().noneMatch(other -> Arrays.equals(other, set))) {
        sets.add(set);
      }
    }
    return sets;
  }

  private static List<int[]> orders(Graph graph, int most) {
    long[] negatedDegree = new long[graph.n()];
    Arrays.setAll(negatedDegree, v -> -graph.degree(v));
    List<int[]> orders = new ArrayList<>();
    orders.add(Ranking.lowest(negatedDegree, graph.n(), most));
    orders.add(greedyCover(graph, most));
    int[] level = Traversals.levels(graph);
    if (Traversals.bipartite(graph, level)) {
      orders.add(IntStream.range(0, graph.n()).filter(v -> level[v] % 2 == 0).toArray());
      orders.add(IntStream.range(0, graph.n()).filter(v -> level[v] % 2 == 1).toArray());
    }
    return orders;
  }

  /** Starts a vertex cover: the neighbour of a leaf if there is one, else the highest degree. */
  private static int[] greedyCover(Graph graph, int most) {
    int[] degree = new int[graph.n()];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    // The priority is in the high half, and the vertex in the low. Stale entries are skipped.
    IntToLongFunction key = v -> (degree[v] == 1 ? Integer.MIN_VALUE : (long) -degree[v]) << 32 | v;
    for (int v = 0; v < graph.n(); v++) {
      degree[v] = graph.degree(v);
      queue.add(key.applyAsLong(v));
    }
    IntArrayList cover = new IntArrayList();
    while (cover.size() < most && !queue.isEmpty()) {
      long entry = queue.remove();
      int v = (int) entry;
      if (degree[v] <= 0 || entry != key.applyAsLong(v)) {
        continue;
      }
      int chosen = v;
      for (int arc = graph.firstArc(v); degree[v] == 1 && arc < graph.endArc(v); arc++) {
        chosen = degree[graph.head(arc)] > 0 ? graph.head(arc) : chosen;
      }
      cover.add(chosen);
      degree[chosen] = 0;
      for (int arc = graph.firstArc(chosen); arc < graph.endArc(chosen); arc++) {
        if (degree[graph.head(arc)] > 0) {
          degree[graph.head(arc)]--;
          queue.add(key.applyAsLong(graph.head(arc)));
        }
      }
    }
    return cover.toArray();
  }

  /**
   * Tries every prefix of an order at once, by putting its vertices back from the last. Returns the
   * one with the best bound, and the one whose last vertex shatters the most: its pieces may be
   * large, but have short paths.
   */
  private static List<Candidate> bestPrefixes(PathQuestion question, int[] order, int most) {
    int[] set = Arrays.copyOf(order, Math.min(most, order.length));
    PieceSizes pieces = new PieceSizes(question.graph().underlying(), set);
    int segments = segments(question, set);
    int bestLength = 0;
    long best = Long.MAX_VALUE;
    Candidate shattering = new Candidate(new int[0], best);
    double steepest = 0;
    for (int length = set.length; length > 0; length--) {
      long bound = length + longestSegments(pieces.countBySize(), segments);
      bestLength = bound <= best ? length : bestLength;
      best = Math.min(best, bound);
      int largest = pieces.largest();
      int v = set[length - 1];
      segments -= v == question.from() || v == question.to() ? 0 : 1;
      int merged = pieces.putBack(v);
      if (merged > steepest * largest) {
        steepest = merged / (double) largest;
        shattering = new Candidate(Arrays.copyOf(set, length), bound);
      }
    }
    return List.of(new Candidate(Arrays.copyOf(set, bestLength), best), shattering);
  }

  /** Returns the most vertices on a path, given the pieces that a set leaves. */
  static long bound(PathQuestion question, int[] set, PartBounds pieces) {
    TreeMap<Integer, Integer> countByLength = new TreeMap<>();
    for (int piece = 0; piece < pieces.count(); piece++) {
      int size = pieces.members(piece).length;
      countByLength.merge(pieces.longest(piece), size / pieces.longest(piece), Integer::sum);
      countByLength.merge(size % pieces.longest(piece), 1, Integer::sum);
    }
    return set.length + longestSegments(countByLength, segments(question, set));
  }

  private static int segments(PathQuestion question, int[] set) {
    return 1
        + (int) Arrays.stream(set).filter(v -> v != question.from() && v != question.to()).count();
  }

  private static long longestSegments(NavigableMap<Integer, Integer> countByLength, int segments) {
    long total = 0;
    int left = segments;
    for (Map.Entry<Integer, Integer> entry : countByLength.descendingMap().entrySet()) {
      total += (long) entry.getKey() * Math.min(left, entry.getValue());
      left -= entry.getValue();
      if (left <= 0) {
        break;
      }
    }
    return total;
  }
}
