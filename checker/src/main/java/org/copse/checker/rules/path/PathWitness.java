package org.copse.checker.rules.path;

import java.util.BitSet;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Rejected;
import org.copse.checker.read.Question;

/** Verifies a path. */
public final class PathWitness {
  private PathWitness() {}

  /** Returns the weight of the path, or throws if it is no answer. A free end is -1. */
  public static long weigh(Graph graph, int k, int from, int to, int[] path) {
    if (path.length != k) {
      throw new Rejected("the path has " + path.length + " vertices, which is not k");
    }
    if (from != Question.FREE && path[0] != from) {
      throw new Rejected("the path does not start at s");
    }
    if (to != Question.FREE && path[k - 1] != to) {
      throw new Rejected("the path does not end at t");
    }
    BitSet seen = new BitSet();
    long total = 0;
    for (int i = 0; i < k; i++) {
      if (seen.get(path[i])) {
        throw new Rejected("the path repeats a vertex at position " + (i + 1));
      }
      seen.set(path[i]);
      if (i > 0) {
        int arc = graph.arc(path[i - 1], path[i]);
        if (arc < 0) {
          throw new Rejected("no edge or arc leads from position " + i + " to " + (i + 1));
        }
        total = Math.addExact(total, graph.weight()[arc]);
      }
    }
    return total;
  }
}
