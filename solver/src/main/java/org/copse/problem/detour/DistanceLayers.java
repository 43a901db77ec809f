package org.copse.problem.detour;

import java.util.ArrayDeque;
import java.util.Deque;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program over the layers of equal distance from the start, of Bezáková, Curticapean,
 * Dell and Fomin, "Finding detours is fixed-parameter tractable".
 *
 * <p>An edge goes at most one layer deeper, and a detour with surplus k has at most k edges that do
 * not. So of any k + 1 layers it meets one only once, at a <em>joint</em>: all before it is nearer,
 * and all after it farther. The joints cut it into stretches of at most 2k + 1 edges. Stretches lie
 * in different layers and cannot collide, so only a joint and the length so far matter to the next.
 *
 * <p>The table has at most k + 1 lengths for each vertex. Unlike the paper's, it is filled from the
 * start and on demand. A subclass finds the stretches.
 */
abstract class DistanceLayers implements Engine.Attempt {
  /** About what a joint takes beside its stretch: the record, an array, and its key. */
  private static final int BYTES_PER_JOINT = 100;

  final DetourQuestion question;
  final Graph graph;
  final Incumbent incumbent;
  final Run run;

  /** Each vertex's layer: its distance from the start. */
  final int[] depth;

  /** Each vertex's distance to the end. */
  final int[] toEnd;

  /** The edges of a detour. */
  final int detourEdges;

  /** The most edges of one stretch. */
  final int longestStretch;

  private final LongHashSet known = new LongHashSet();
  private final Deque<Joint> open = new ArrayDeque<>();
  private @Nullable Joint current;

  /**
   * A vertex at the end of a path with so many edges.
   *
   * @param stretch the path's vertices since the joint before
   */
  record Joint(int vertex, int length, int[] stretch, @Nullable Joint before) {}

  /** Works on a question whose path passes the count, and has more than one vertex. */
  DistanceLayers(DetourQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    depth = Traversals.distances(graph, question.from());
    toEnd = Traversals.distances(graph.reversed(), question.to());
    detourEdges = depth[question.to()] + question.surplus();
    longestStretch = Math.min(2 * question.surplus() + 1, detourEdges);
    open.push(new Joint(question.from(), 0, new int[] {question.from()}, null));
  }

  /**
   * Takes a short step in reporting the stretches from a joint, and returns whether all are done.
   */
  abstract boolean explore(Joint joint, Meter meter);

  /** Returns the claim to make once no joint is left. */
  abstract Claim refutation();

  abstract String name();

  @Override
  public final void advance(Meter meter) {
    while (meter.hasCredit() && !incumbent.closed()) {
      if (current == null) {
        current = open.poll();
      }
      if (current == null) {
        incumbent.claim(refutation());
        return;
      }
      if (explore(current, meter)) {
        current = null;
      }
    }
  }

  final boolean isKnown(int vertex, int length) {
    return known.contains(key(vertex, length));
  }

  private static long key(int vertex, int length) {
    return (long) vertex << 32 | length;
  }

  /** Takes a stretch that ends at a new joint, or at the end of a detour. */
  final void report(Joint from, int[] stretch) {
    Joint joint =
        new Joint(stretch[stretch.length - 1], from.length + stretch.length, stretch, from);
    if (joint.vertex != question.to()) {
      known.add(key(joint.vertex, joint.length));
      open.push(joint);
      run.requireMemory(
          "the joints of the detour",
          known.size() * (BYTES_PER_JOINT + (double) Integer.BYTES * longestStretch));
      return;
    }
    assert joint.length == detourEdges;
    int[] path = new int[detourEdges + 1];
    for (Joint part = joint; part != null; part = part.before) {
      System.arraycopy(
          part.stretch, 0, path, part.length + 1 - part.stretch.length, part.stretch.length);
    }
    incumbent.offer(name(), path);
  }
}
