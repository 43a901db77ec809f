package org.copse.problem.pattern;

import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Plants a pattern greedily, from random roots along light arcs, and starts again when stuck. */
public final class GreedyEmbedding implements Engine.Attempt {
  private final PatternQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private final Shape.Rooted rooted;
  private final PatternQuestion.Hosts hosts;
  private final int[] used;
  private int stamp;
  private long credit;

  public GreedyEmbedding(PatternQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    random = run.random();
    rooted = question.shape().rooted(0);
    hosts = question.hosts();
    used = new int[question.graph().n()];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    int[] image = new int[question.k()];
    for (credit += budget; credit > 0 && !incumbent.hasWitness(); credit -= 100) {
      run.poll();
      stamp++;
      image[0] = question.from() != Question.FREE ? question.from() : random.nextInt(used.length);
      used[image[0]] = stamp;
      if (hosts.allow(0, image[0]) && plant(0, image)) {
        incumbent.offer("planting", Witness.path(image));
      }
    }
  }

  @Override
  public boolean isSpent() {
    return incumbent.hasWitness();
  }

  /** Places all children of a node at once, and then goes on below the last of them. */
  private boolean plant(int root, int[] image) {
    IntArrayList open = IntArrayList.newListWith(root);
    while (open.notEmpty()) {
      int node = open.removeAtIndex(open.size() - 1);
      for (int child : rooted.children()[node]) {
        image[child] = choose(child, image[node]);
        if (image[child] < 0) {
          return false;
        }
        used[image[child]] = stamp;
        open.add(child);
      }
    }
    return true;
  }

  /** Returns a random free neighbour that has room for the node's children, or -1. */
  private int choose(int node, int u) {
    Graph towards = rooted.towards(node, question.graph());
    Graph edges = question.graph().underlying();
    int offset = random.nextInt(Math.max(1, towards.degree(u)));
    for (int i = 0; i < towards.degree(u); i++) {
      int v = towards.head(towards.firstArc(u) + (offset + i) % towards.degree(u));
      int missing =
          used[v] == stamp || !hosts.allow(node, v)
              ? Integer.MAX_VALUE
              : rooted.children()[node].length;
      for (int arc = edges.firstArc(v); missing > 0 && missing <= edges.endArc(v) - arc; arc++) {
        missing -= used[edges.head(arc)] == stamp ? 0 : 1;
      }
      credit -= 40;
      if (missing == 0) {
        return v;
      }
    }
    return -1;
  }
}
