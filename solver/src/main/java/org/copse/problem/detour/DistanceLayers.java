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
 * The dynamic program over the layers of equal distance from the start.
 *
 * <p>Of any k + 1 layers, a detour with surplus k meets one only once, at a <em>joint</em>: all
 * before it is nearer, and all after it farther. So it falls into stretches of at most 2k + 1
 * edges, and only a joint and the length so far matter to the next. A subclass finds the stretches.
 */
abstract class DistanceLayers implements Engine.Attempt {
  final DetourQuestion question;
  final Graph graph;
  final Incumbent incumbent;
  final Run run;
  final int[] depth;

  /** Each vertex's distance to the end. */
  final int[] left;

  /** The edges of a detour, and the most of one stretch. */
  final int total;

  final int longest;

  long credit;

  private final LongHashSet known = new LongHashSet();
  private final Deque<Joint> open = new ArrayDeque<>();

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
    left = Traversals.distances(graph.reversed(), question.to());
    total = depth[question.to()] + question.surplus();
    longest = Math.min(2 * question.surplus() + 1, total);
    open.push(new Joint(question.from(), 0, new int[] {question.from()}, null));
  }

  /**
   * Reports the stretches from a joint while there is credit, and returns whether it has done all.
   */
  abstract boolean explore(Joint joint);

  /** Returns the claim to make once no joint is left. */
  abstract Claim refutation();

  abstract String name();

  private @Nullable Joint current;

  @Override
  public final void advance(Meter meter) {
    long budget = meter.takeAll();
    credit = Math.min(Run.UNLIMITED, credit + budget);
    while (credit > 0 && !incumbent.closed()) {
      current = current != null ? current : open.poll();
      if (current == null) {
        incumbent.claim(refutation());
        return;
      }
      current = explore(current) ? null : current;
    }
  }

  final boolean isKnown(int vertex, int length) {
    return known.contains((long) vertex << 32 | length);
  }

  /** Takes a stretch that ends at a new joint, or at the end of a detour. */
  final void report(Joint from, int[] stretch) {
    Joint joint =
        new Joint(stretch[stretch.length - 1], from.length + stretch.length, stretch, from);
    if (joint.vertex != question.to()) {
      known.add((long) joint.vertex << 32 | joint.length);
      open.push(joint);
      run.requireMemory("the joints of the detour", known.size() * (100 + 4.0 * longest));
      return;
    }
    int[] path = new int[total + 1];
    for (Joint part = joint; part != null; part = part.before) {
      System.arraycopy(
          part.stretch, 0, path, part.length + 1 - part.stretch.length, part.stretch.length);
    }
    incumbent.offer(name(), path);
  }
}
