package org.copse.problem.tour;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.LongUnaryOperator;
import org.copse.graph.Graph;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;

/**
 * The vertices that a light tour through a root can visit, in a graph that loses its roots one by
 * one.
 *
 * <p>Every tour has k arcs, so taking the lightest weight off all arcs changes all tours alike, and
 * leaves no negative length. The way from the root to a vertex of a tour and back is no longer than
 * the tour. Dijkstra's algorithm stops at that radius, so its time depends on the surroundings and
 * not on the graph. The checker repeats it, which makes the exact set part of the proof format.
 */
final class Surroundings {
  private static final int VERTEX_COST = 150;
  private static final int ARC_COST = 20;

  private final Graph graph;
  private final int k;
  private final BitSet deleted = new BitSet();

  private record Visit(int vertex, long distance) {}

  Surroundings(TourQuestion question) {
    graph = question.graph();
    k = question.k();
  }

  void delete(int root) {
    deleted.set(root);
  }

  /** Returns the vertices in order. With no limit on the weight, it counts arcs instead. */
  int[] of(int root, long limit, Meter meter) {
    long lightest = graph.minWeight();
    boolean byArcs = limit == Question.NONE;
    LongUnaryOperator length = weight -> byArcs ? 1 : weight - lightest;
    long around = byArcs ? k : limit - 1 - k * lightest;
    IntLongHashMap there =
        distances(graph, root, length, graph.directed() ? around : around / 2, meter);
    IntLongHashMap back =
        graph.directed() ? distances(graph.reversed(), root, length, around, meter) : there;
    return there
        .keysView()
        .select(v -> back.getIfAbsent(v, Long.MAX_VALUE) <= around - there.get(v))
        .toSortedArray();
  }

  private IntLongHashMap distances(
      Graph arcs, int root, LongUnaryOperator length, long radius, Meter meter) {
    IntLongHashMap best = IntLongHashMap.newWithKeysValues(root, 0);
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingLong(Visit::distance));
    queue.add(new Visit(root, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.distance > best.get(visit.vertex)) {
        continue;
      }
      meter.charge(VERTEX_COST + (long) ARC_COST * arcs.degree(visit.vertex));
      for (int arc = arcs.firstArc(visit.vertex); arc < arcs.endArc(visit.vertex); arc++) {
        int head = arcs.head(arc);
        long step = length.applyAsLong(arcs.weight(arc));
        // The sum of the two could overflow, so it is taken only within the radius.
        if (step <= radius - visit.distance
            && !deleted.get(head)
            && visit.distance + step < best.getIfAbsent(head, Long.MAX_VALUE)) {
          best.put(head, visit.distance + step);
          queue.add(new Visit(head, visit.distance + step));
        }
      }
    }
    return best;
  }
}
