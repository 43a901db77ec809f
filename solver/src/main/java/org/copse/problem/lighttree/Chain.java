package org.copse.problem.lighttree;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.question.Question;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One walk of the local search.
 *
 * <p>A move grows the tree by some more vertices, spans them all under slightly shaken weights, and
 * lets the subtree program pick the best k. So one move can trade whole branches, at any distance
 * from each other. A walk that has stalled starts again from a greedy tree somewhere else.
 */
final class Chain {
  private static final int PATIENCE = 60;

  private final MstQuestion question;
  private final Graph graph;
  private final Run run;
  private final SplittableRandom random;
  private final Prim prim;
  private final int largest;
  private @Nullable Tree current;
  private @Nullable Tree best;
  private int stalled;

  Chain(MstQuestion question, SplittableRandom random, Run run) {
    this.question = question;
    this.random = random;
    this.run = run;
    graph = question.graph();
    prim = new Prim(graph);
    largest = Subtrees.affordableSize(graph.n(), question.k());
  }

  Optional<Tree> best() {
    return Optional.ofNullable(best);
  }

  /** Goes on from the lightest tree on these k vertices, the root first. */
  void adopt(int[] vertices) {
    moveTo(prim.span(vertices, prim.byWeight()));
  }

  /** Goes on from the best subtree of the largest lightest tree that it can afford. */
  void startFromSpanningTree() {
    moveTo(cutDown(prim.grow(anyRoot(), largest, prim.byWeight())));
  }

  /** Makes at least one move, and goes on until about this much is spent. */
  void advance(long budget) {
    for (long spent = 0; spent < budget; spent += 2000 + prim.takeCost()) {
      run.poll();
      Tree tree = current;
      if (tree == null || stalled > PATIENCE) {
        restart();
      } else {
        move(tree);
      }
    }
  }

  private void restart() {
    Tree known = best;
    if (known != null && random.nextBoolean()) {
      moveTo(regrow(known, largerSize(3.0), 1.0));
    } else {
      moveTo(cutDown(prim.grow(anyRoot(), largerSize(30.0), shaken(0.5))));
    }
  }

  private void move(Tree tree) {
    Tree next = regrow(tree, largerSize(1.5), 0.6 * random.nextDouble() * random.nextDouble());
    Tree known = requireNonNull(best);
    // A start that lies far behind gets less time to catch up.
    stalled += next.weight() - known.weight() > known.weight() / 20 ? 10 : 1;
    if (next.weight() < tree.weight()) {
      moveTo(next);
    } else if (next.weight() == tree.weight()) {
      current = next;
    }
  }

  private Tree regrow(Tree tree, int size, double noise) {
    int[] region = prim.extend(tree.vertices(), size, shaken(2 * noise));
    return cutDown(prim.span(region, shaken(noise)));
  }

  private void moveTo(Tree tree) {
    current = tree;
    stalled = 0;
    if (best == null || tree.weight() < best.weight()) {
      best = tree;
    }
  }

  private Tree cutDown(Tree tree) {
    return prim.cutDown(tree, question.k(), question.from() != Question.FREE, run);
  }

  private int anyRoot() {
    return question.from() != Question.FREE ? question.from() : random.nextInt(graph.n());
  }

  /** Draws a size above k, by up to this multiple of k, with small steps the likelier. */
  private int largerSize(double reach) {
    double extra = (question.k() + 4) * reach * Math.pow(30, -random.nextDouble());
    return (int) Math.min(largest, question.k() + 1 + extra);
  }

  /** Returns the weights, each raised by up to this share, as its two ends happen to draw. */
  private Prim.Key shaken(double noise) {
    int salt = random.nextInt() | 1;
    double step = noise / (1 << 17);
    return (tail, arc) -> {
      int draw = (tail * salt >>> 16) + (graph.head(arc) * salt >>> 16);
      return Double.doubleToRawLongBits((graph.weight(arc) + 0.01) * (1 + step * draw));
    };
  }
}
