package org.copse.problem.subtree;

import java.util.Arrays;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Motif;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Grows every tree from every root, breadth first, as the checker's replay does. A tree's leaves
 * never get fewer, which prunes; for a motif only vertex sets are listed. The worst case is n^k.
 */
public final class SubtreeSearch implements Engine.Attempt {
  private static final String NAME = "branch-and-bound";
  private static final long STEP_COST = 10;

  private final SubtreeQuestion question;
  private final Graph graph;
  private final Incumbent incumbent;
  private final Run run;
  private final boolean coloured;
  private final int[] colour;

  /** How often each colour may still be used. Without a motif, all vertices share one. */
  private final int[] left;

  // By place in the tree: the vertex, its parent's place, the arc from there, and its children.
  private final int[] vertex;
  private final int[] parent;
  private final int[] via;
  private final int[] children;

  private final boolean[] taken;

  /** The vertices that were passed over, and for each size of the tree where its own start. */
  private final IntArrayList passed = new IntArrayList();

  private final int[] passedFrom;
  private int root = -1;
  private int size;
  private int childless;
  private int place;
  private int arc;
  private long work;

  public static Engine<SubtreeQuestion> engine() {
    return Engine.of(
        NAME, "lists trees with pruning; for small or sparse graphs", true, SubtreeSearch::new);
  }

  private SubtreeSearch(SubtreeQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    Motif motif = question.motif();
    coloured = motif != null;
    colour = motif != null ? motif.colour() : new int[graph.n()];
    left = motif != null ? motif.allowed().clone() : new int[] {question.k()};
    vertex = new int[question.k()];
    parent = new int[question.k()];
    via = new int[question.k()];
    children = new int[question.k()];
    passedFrom = new int[question.k()];
    taken = new boolean[graph.n()];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (long step = 0; step <= budget / STEP_COST && root < graph.n(); step++) {
      if (step % 16_384 == 0) {
        run.poll();
      }
      if (size == 0) {
        nextRoot();
      } else if (place == size) {
        place = parent[size - 1];
        arc = via[size - 1] + 1;
        remove();
      } else if (arc == graph.endArc(vertex[place])) {
        arc = ++place < size ? graph.firstArc(vertex[place]) : 0;
      } else {
        int v = graph.head(arc++);
        if (!taken[v] && left[colour[v]] > 0 && !add(v, place, arc - 1)) {
          remove();
        }
      }
      if (size == question.k()) {
        incumbent.offer(
            NAME,
            new Witness(vertex, Arrays.stream(parent).map(i -> i < 0 ? i : vertex[i]).toArray()));
        return;
      }
    }
    if (root == graph.n()) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("replay " + work)));
    }
  }

  private void nextRoot() {
    if (root >= 0 && question.mayBeRoot(root)) {
      taken[root] = !graph.directed();
    }
    if (++root < graph.n() && question.mayBeRoot(root)) {
      add(root, -1, -1);
      place = 0;
      arc = graph.firstArc(root);
    }
  }

  /** Returns whether the tree can still grow into a witness. */
  private boolean add(int v, int above, int by) {
    work++;
    vertex[size] = v;
    parent[size] = above;
    passedFrom[size] = passed.size();
    via[size++] = by;
    taken[v] = true;
    left[colour[v]]--;
    childless += above < 0 || children[above]++ > 0 ? 1 : 0;
    int leaves = childless + (!graph.directed() && children[0] == 1 ? 1 : 0);
    return coloured
        || (leaves <= question.leaves() && leaves + question.k() - size >= question.leaves());
  }

  private void remove() {
    int v = vertex[--size];
    while (passed.size() > passedFrom[size]) {
      taken[passed.removeAtIndex(passed.size() - 1)] = false;
    }
    childless -= size == 0 || --children[parent[size]] > 0 ? 1 : 0;
    left[colour[v]]++;
    taken[v] = coloured && size > 0;
    if (taken[v]) {
      passed.add(v);
    }
  }
}
