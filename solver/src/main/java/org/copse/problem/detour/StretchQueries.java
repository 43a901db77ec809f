package org.copse.problem.detour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Probe;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solver for exact paths about each stretch, as the paper does. A stretch has at most 2k
 * inner vertices, so with the sieve a detour takes O*(4^k), however long it is.
 */
public final class StretchQueries extends DistanceLayers {
  private final Engine.Starter<PathQuestion> paths;

  /**
   * The answer for each stretch, by its two ends and its edges: its vertices after the first, or
   * none. A stretch that was asked for twice would have two chances to be missed.
   */
  private final Map<List<Integer>, int[]> answers = new HashMap<>();

  private @Nullable Iterator<int[]> pending;
  private @Nullable Probe probe;
  private final Run surer;
  private int[] asked = new int[0];
  private int[] vertices = new int[0];
  private long next;
  private Claim weakest = Claim.certain("layers", Question.NONE);
  private String finder = "layers";

  public StretchQueries(
      DetourQuestion question, Engine.Starter<PathQuestion> paths, Incumbent incumbent, Run run) {
    super(question, incumbent, run);
    this.paths = paths;
    // A detour has no more stretches than edges, and a wrong "no" about any one of them loses it.
    surer = run.taking(run.risk().oneOf(total)).silent();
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
  boolean explore(Joint joint) {
    run.poll();
    if (pending == null) {
      pending = candidates(joint).iterator();
    }
    if (probe == null) {
      if (!pending.hasNext()) {
        pending = null;
        return true;
      }
      asked = pending.next();
      if (isKnown(asked[0], joint.length() + asked[1])) {
        return false;
      }
      int[] known = answers.get(List.of(joint.vertex(), asked[0], asked[1]));
      if (known != null) {
        if (known.length > 0) {
          report(joint, known);
        }
        return false;
      }
      probe = ask(joint.vertex(), asked[0], asked[1]);
      next = 300_000;
    }
    probe.advance(run.settings().engine() != null ? Run.UNLIMITED : next);
    credit -= run.settings().engine() != null ? 0 : next;
    next = Math.min(Run.UNLIMITED / 16, 2 * next);
    Incumbent.State state = probe.incumbent().state();
    if (probe.incumbent().hasWitness()) {
      finder = state.finder();
      int[] stretch =
          Arrays.stream(state.witness().vertices()).skip(1).map(v -> vertices[v]).toArray();
      answers.put(List.of(joint.vertex(), asked[0], asked[1]), stretch);
      report(joint, stretch);
    } else if (probe.incumbent().closed()) {
      answers.put(List.of(joint.vertex(), asked[0], asked[1]), new int[0]);
      weakest = state.claimed().errorBits() < weakest.errorBits() ? state.claimed() : weakest;
    }
    probe = probe.incumbent().closed() ? null : probe;
    return false;
  }

  /**
   * Returns the distances, up to a radius, from a vertex through deeper ones that a detour can use.
   */
  private IntIntHashMap around(int start, int radius, int below) {
    IntIntHashMap distance = IntIntHashMap.newWithKeysValues(start, 0);
    IntArrayList queue = IntArrayList.newListWith(start);
    for (int i = 0; i < queue.size() && distance.get(queue.get(i)) < radius; i++) {
      for (int arc = graph.firstArc(queue.get(i)); arc < graph.endArc(queue.get(i)); arc++) {
        int v = graph.head(arc);
        if (depth[v] > depth[start]
            && depth[v] < below
            && depth[v] + left[v] <= total
            && !distance.containsKey(v)) {
          distance.put(v, distance.get(queue.get(i)) + 1);
          queue.add(v);
        }
      }
    }
    credit -= 300L * queue.size();
    return distance;
  }

  /** Returns the pairs of a next joint and the edges to it that distances allow. */
  private List<int[]> candidates(Joint joint) {
    List<int[]> pairs = new ArrayList<>();
    IntIntHashMap distance = around(joint.vertex(), longest, Integer.MAX_VALUE);
    for (int v : distance.keySet().toSortedArray()) {
      int rise = depth[v] - depth[joint.vertex()];
      int most = Math.min(longest, total - joint.length() - left[v]);
      if (v == question.to() && most == total - joint.length() && most >= distance.get(v)) {
        pairs.add(0, new int[] {v, most});
      } else if (rise > 0 && rise <= question.surplus() + 1 && depth[v] < depth[question.to()]) {
        IntStream.rangeClosed(distance.get(v), most)
            .forEach(edges -> pairs.add(new int[] {v, edges}));
      }
    }
    return pairs;
  }

  private Probe ask(int start, int end, int edges) {
    IntIntHashMap inside =
        around(start, edges - 1, end == question.to() ? Integer.MAX_VALUE : depth[end]);
    inside.put(end, 0);
    vertices = inside.keySet().toSortedArray();
    PathQuestion stretch =
        new PathQuestion(
            graph.induced(vertices),
            edges + 1,
            Arrays.binarySearch(vertices, start),
            Arrays.binarySearch(vertices, end));

    return Probe.of(stretch, own -> paths.start(stretch, own, surer), surer);
  }
}
