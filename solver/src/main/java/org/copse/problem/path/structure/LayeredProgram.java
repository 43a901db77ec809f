package org.copse.problem.path.structure;

import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/**
 * The lightest path on k vertices of a forest or an acyclic graph, in O(km) time and O(n) space.
 *
 * <p>There a walk that never turns straight back is a path. Layer i holds for each vertex the two
 * lightest such walks with i arcs that reach it from different neighbours: whichever way it goes
 * on, one of them may. Only two layers are kept, so the path cannot be traced back. Instead each
 * walk carries one of its vertices, its <em>landmark</em>.
 *
 * <p>In a forest that is the first vertex, since two vertices have only one path between them. In
 * an acyclic graph it is the middle one, and the two halves are found in the same way, as in
 * Hirschberg's alignment of sequences. No arc lies both before and after the middle, and each half
 * has half the layers, so all the halving together costs no more than the first pass.
 */
final class LayeredProgram {
  private static final long NONE = Question.NONE;

  /** A poll costs little beside so many vertices. */
  private static final int POLL_PERIOD = 1 << 16;

  private final PathQuestion question;
  private final boolean forest;
  private final Run run;

  /** The position of the landmark in the path. */
  private final int marked;

  // The lightest path: its weight, its landmark and its last vertex.
  private long weight = NONE;
  private int landmark;
  private int last;

  /** The two lightest walks to v are numbers 2v and 2v + 1. */
  private static final class Layer {
    final long[] weight;
    final int[] landmark;

    /** The vertex from which the lightest walk comes. */
    final int[] previous;

    Layer(int n) {
      weight = new long[2 * n];
      landmark = new int[2 * n];
      previous = new int[n];
      Arrays.fill(weight, NONE);
      Arrays.fill(previous, -1);
    }

    void offer(int tail, int head, long offered, int mark) {
      int walk = 2 * head;
      if (offered < weight[walk]) {
        weight[walk + 1] = weight[walk];
        landmark[walk + 1] = landmark[walk];
        weight[walk] = offered;
        landmark[walk] = mark;
        previous[head] = tail;
      } else if (offered < weight[walk + 1]) {
        weight[walk + 1] = offered;
        landmark[walk + 1] = mark;
      }
    }
  }

  /** Finds the weight. */
  LayeredProgram(PathQuestion question, boolean forest, Run run) {
    this.question = question;
    this.forest = forest;
    this.run = run;
    marked = forest ? 0 : question.k() / 2;
    int n = question.graph().n();
    Layer layer = new Layer(n);
    Layer spare = new Layer(n);
    for (int v = 0; v < n; v++) {
      if (question.from() == Question.FREE || v == question.from()) {
        layer.offer(-1, v, 0, v);
      }
    }
    for (int position = 1; position < question.k(); position++) {
      Layer next = spare;
      extend(layer, next, position == marked);
      spare = layer;
      layer = next;
    }
    for (int v = 0; v < n; v++) {
      if ((question.to() == Question.FREE || v == question.to()) && layer.weight[2 * v] < weight) {
        weight = layer.weight[2 * v];
        landmark = layer.landmark[2 * v];
        last = v;
      }
    }
  }

  private void extend(Layer layer, Layer next, boolean marks) {
    Graph graph = question.graph();
    Arrays.fill(next.weight, NONE);
    for (int v = 0; v < graph.n(); v++) {
      if (v % POLL_PERIOD == 0) {
        run.poll();
      }
      if (layer.weight[2 * v] == NONE) {
        continue;
      }
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int head = graph.head(arc);
        int walk = layer.previous[v] == head ? 2 * v + 1 : 2 * v;
        if (layer.weight[walk] != NONE) {
          next.offer(
              v, head, layer.weight[walk] + graph.weight(arc), marks ? head : layer.landmark[walk]);
        }
      }
    }
  }

  /** Returns the weight of the lightest path, or {@link Question#NONE}. */
  long weight() {
    return weight;
  }

  /** Returns a path of that weight, which must exist. The recursion is log k deep. */
  int[] path() {
    Graph graph = question.graph();
    int k = question.k();
    if (forest) {
      return onlyPath(graph, k);
    }
    if (k <= 2) {
      return k == 1 ? new int[] {last} : new int[] {lightestTail(graph), last};
    }
    int[] path = Arrays.copyOf(half(marked + 1, question.from(), landmark), k);
    System.arraycopy(half(k - marked, landmark, last), 0, path, marked, k - marked);
    return path;
  }

  private int[] onlyPath(Graph graph, int k) {
    int[] parent = Traversals.depthFirst(graph.underlying(), last).parent();
    int[] path = new int[k];
    path[0] = landmark;
    for (int i = 1; i < k; i++) {
      path[i] = parent[path[i - 1]];
    }
    assert path[k - 1] == last : "a walk in a forest is the one path between its ends";
    return path;
  }

  /** Returns the first vertex of a lightest path that is one arc. */
  private int lightestTail(Graph graph) {
    int tail = Math.max(0, question.from());
    while (graph.arc(tail, last) < 0 || graph.weight(graph.arc(tail, last)) != weight) {
      tail++;
    }
    return tail;
  }

  /** Finds a lightest path among the vertices that can lie between these ends. */
  private int[] half(int k, int from, int to) {
    Graph graph = question.graph();
    int[] after = Traversals.distances(graph, from);
    int[] before = Traversals.distances(graph.reversed(), to);
    Reduction<PathQuestion> between =
        new PathQuestion(graph, k, from, to).keeping(v -> after[v] + before[v] < k, "reach");
    int[] original = between.originalVertices();
    return Arrays.stream(new LayeredProgram(between.question(), false, run).path())
        .map(v -> original[v])
        .toArray();
  }
}
