package org.copse.problem.lighttree;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One walk of the local search, in a very large neighbourhood.
 *
 * <p>A move grows the tree by some more vertices, spans them all under slightly shaken weights, and
 * lets the subtree program pick the best k. So one move can trade whole branches, at any distance
 * from each other. A walk that has stalled starts again from a greedy tree somewhere else.
 */
final class Walk {
  /** A walk starts again after so many moves without a lighter tree. */
  private static final int PATIENCE = 60;

  // A walk that is over the best weight by one such part has less time: its moves count manifold.
  private static final int FAR_BEHIND_PARTS = 20;
  private static final int FAR_BEHIND_PENALTY = 10;

  // By how many times k a tree may grow, and by what share a weight may be raised: for a move, for
  // a kick out of the best tree, and for a fresh start.
  private static final double MOVE_REACH = 1.5;
  private static final double MOVE_NOISE = 0.6;
  private static final double KICK_REACH = 3;
  private static final double KICK_NOISE = 1;
  private static final double START_REACH = 30;
  private static final double START_NOISE = 0.5;

  /** The largest growth that can be drawn is so many times the smallest. */
  private static final double REACH_SPREAD = 30;

  /** Added to k, so that small trees have room to move. */
  private static final int SPARE_VERTICES = 4;

  /** Added to each weight, so that edges of weight 0 are shaken too. */
  private static final double LEAST_WEIGHT = 0.01;

  /** The work of a move, beyond that of its trees. */
  private static final long MOVE_WORK = 2000;

  private final MstQuestion question;
  private final Graph graph;
  private final Run run;
  private final SplittableRandom random;
  private final Prim prim;
  private final int largest;
  private @Nullable Tree current;
  private @Nullable Tree best;
  private int stalled;

  Walk(MstQuestion question, SplittableRandom random, Run run) {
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

  /** Makes moves until the credit is gone. */
  void advance(Meter meter) {
    while (meter.hasCredit()) {
      run.poll();
      Tree tree = current;
      if (tree == null || stalled > PATIENCE) {
        restart();
      } else {
        move(tree);
      }
      meter.charge(MOVE_WORK + prim.takeCost());
    }
  }

  private void restart() {
    Tree known = best;
    if (known != null && random.nextBoolean()) {
      moveTo(regrow(known, largerSize(KICK_REACH), KICK_NOISE));
    } else {
      moveTo(cutDown(prim.grow(anyRoot(), largerSize(START_REACH), shaken(START_NOISE))));
    }
  }

  private void move(Tree tree) {
    Tree next =
        regrow(
            tree, largerSize(MOVE_REACH), MOVE_NOISE * random.nextDouble() * random.nextDouble());
    Tree known = requireNonNull(best);
    boolean farBehind = next.weight() - known.weight() > known.weight() / FAR_BEHIND_PARTS;
    stalled += farBehind ? FAR_BEHIND_PENALTY : 1;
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
    return prim.cutDown(tree, question.k(), question.isRooted(), run);
  }

  private int anyRoot() {
    return question.isRooted() ? question.from() : random.nextInt(graph.n());
  }

  /** Draws a size above k, by up to this multiple of k, with small steps the likelier. */
  private int largerSize(double reach) {
    double extra =
        (question.k() + SPARE_VERTICES) * reach * Math.pow(REACH_SPREAD, -random.nextDouble());
    return (int) Math.min(largest, question.k() + 1 + extra);
  }

  /** Returns the weights, each raised by up to this share, as its two ends happen to draw. */
  private Prim.Key shaken(double noise) {
    int salt = random.nextInt() | 1;
    double step = noise / (1 << 17);
    return (tail, arc) -> {
      int draw = (tail * salt >>> 16) + (graph.head(arc) * salt >>> 16);
      return Prim.keyOf((graph.weight(arc) + LEAST_WEIGHT) * (1 + step * draw));
    };
  }
}
