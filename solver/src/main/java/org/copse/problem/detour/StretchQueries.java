package org.copse.problem.detour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Probe;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solver for exact paths about each stretch, as the paper does. A stretch has at most 2k
 * inner vertices, so with the sieve a detour takes O*(4^k), however long it is.
 */
final class StretchQueries extends DistanceLayers {
  /** The work of a query's first turn, in which most end. Each later turn is twice as long. */
  private static final long FIRST_TURN = 300_000;

  /** Turns stop growing here, at some days, so that they cannot overflow. */
  private static final long LONGEST_TURN = 1L << 48;

  /** The estimated nanoseconds for each vertex of a breadth-first search in a hash map. */
  private static final long VERTEX_COST = 300;

  /** Whether a path of so many edges leads from a joint to the next, or to the end. */
  private record Stretch(int start, int end, int edges) {}

  /** A stretch that the path solver is at work on, in the subgraph of these vertices. */
  private static final class Query {
    final Stretch stretch;
    final int[] vertices;
    final Probe probe;
    long turn = FIRST_TURN;

    Query(Stretch stretch, int[] vertices, Probe probe) {
      this.stretch = stretch;
      this.vertices = vertices;
      this.probe = probe;
    }
  }

  /**
   * The answer for each stretch: its vertices after the first, or none. A stretch that was asked
   * for twice would have two chances to be missed.
   */
  private final Map<Stretch, int[]> answers = new HashMap<>();

  private final Run surer;
  private @Nullable Iterator<Stretch> pending;
  private @Nullable Query query;
  private Claim weakest = Claim.certain("layers", Question.NONE);
  private String finder = "layers";

  StretchQueries(DetourQuestion question, Incumbent incumbent, Run run) {
    super(question, incumbent, run);
    // A detour has no more stretches than edges, and a wrong "no" about any one of them loses it.
    surer = run.taking(run.risk().oneOf(detourEdges)).silent();
  }

  @Override
  String name() {
    return finder;
  }

  @Override
  Claim refutation() {
    return new Claim(weakest.source(), Question.NONE, weakest.errorBits(), null, null);
  }

  @Override
  boolean explore(Joint joint, Meter meter) {
    run.poll();
    if (pending == null) {
      pending = candidates(joint, meter).iterator();
    }
    if (query == null) {
      if (!pending.hasNext()) {
        pending = null;
        return true;
      }
      Stretch stretch = pending.next();
      if (isKnown(stretch.end, joint.length() + stretch.edges) || reportAnswer(joint, stretch)) {
        return false;
      }
      query = ask(stretch, meter);
    }
    if (playTurn(query, meter)) {
      reportAnswer(joint, query.stretch);
      query = null;
    }
    return false;
  }

  /** Reports the stretch's path if it has one, and returns whether its answer is known. */
  private boolean reportAnswer(Joint joint, Stretch stretch) {
    int[] path = answers.get(stretch);
    if (path != null && path.length > 0) {
      report(joint, path);
    }
    return path != null;
  }

  /** Returns whether the query has its answer after this turn, and if so stores it. */
  private boolean playTurn(Query asked, Meter meter) {
    asked.probe.advance(asked.turn);
    meter.charge(asked.turn);
    asked.turn = Math.min(LONGEST_TURN, 2 * asked.turn);
    Incumbent own = asked.probe.incumbent();
    Incumbent.State state = own.state();
    if (own.hasWitness()) {
      finder = state.finder();
      int[] local = state.witness().vertices();
      answers.put(
          asked.stretch, Arrays.stream(local).skip(1).map(v -> asked.vertices[v]).toArray());
    } else if (own.closed()) {
      answers.put(asked.stretch, new int[0]);
      weakest = state.claimed().errorBits() < weakest.errorBits() ? state.claimed() : weakest;
    }
    return own.closed();
  }

  /**
   * Returns the distances, up to a radius, from a vertex through deeper ones that a detour can use.
   */
  private IntIntHashMap around(int start, int radius, int below, Meter meter) {
    IntIntHashMap distance = IntIntHashMap.newWithKeysValues(start, 0);
    IntArrayList queue = IntArrayList.newListWith(start);
    for (int i = 0; i < queue.size() && distance.get(queue.get(i)) < radius; i++) {
      for (int arc = graph.firstArc(queue.get(i)); arc < graph.endArc(queue.get(i)); arc++) {
        int v = graph.head(arc);
        if (depth[v] > depth[start]
            && depth[v] < below
            && depth[v] + toEnd[v] <= detourEdges
            && !distance.containsKey(v)) {
          distance.put(v, distance.get(queue.get(i)) + 1);
          queue.add(v);
        }
      }
    }
    meter.charge(VERTEX_COST * queue.size());
    return distance;
  }

  /** Returns the stretches from a joint that distances allow, with the one to the end first. */
  private List<Stretch> candidates(Joint joint, Meter meter) {
    List<Stretch> stretches = new ArrayList<>();
    int start = joint.vertex();
    IntIntHashMap distance = around(start, longestStretch, Integer.MAX_VALUE, meter);
    for (int v : distance.keySet().toSortedArray()) {
      int rise = depth[v] - depth[start];
      int most = Math.min(longestStretch, detourEdges - joint.length() - toEnd[v]);
      if (v == question.to() && most == detourEdges - joint.length() && most >= distance.get(v)) {
        stretches.add(0, new Stretch(start, v, most));
      } else if (rise > 0 && rise <= question.surplus() + 1 && depth[v] < depth[question.to()]) {
        for (int edges = distance.get(v); edges <= most; edges++) {
          stretches.add(new Stretch(start, v, edges));
        }
      }
    }
    return stretches;
  }

  /** Starts the path solver on the layers between the stretch's ends. The last may go deeper. */
  private Query ask(Stretch stretch, Meter meter) {
    int below = stretch.end == question.to() ? Integer.MAX_VALUE : depth[stretch.end];
    IntIntHashMap inside = around(stretch.start, stretch.edges - 1, below, meter);
    inside.put(stretch.end, 0);
    int[] vertices = inside.keySet().toSortedArray();
    PathQuestion path =
        new PathQuestion(
            graph.induced(vertices),
            stretch.edges + 1,
            Arrays.binarySearch(vertices, stretch.start),
            Arrays.binarySearch(vertices, stretch.end));
    return new Query(
        stretch, vertices, Probe.of(path, own -> Plan.searchOf(path, own, surer), surer));
  }
}
