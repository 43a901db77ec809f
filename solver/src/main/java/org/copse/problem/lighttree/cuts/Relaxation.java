package org.copse.problem.lighttree.cuts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.problem.lighttree.Subtrees;
import org.copse.problem.lighttree.Tree;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The work on one node of the search: rounds of ascent and separation, until the bound closes the
 * node, deletes enough to go on with a smaller graph, or stalls.
 */
final class Relaxation {
  private static final int STEPS = 100;

  /** The share of its edges that a node must lose to be replaced at once. */
  private static final double SHRINKAGE = 0.25;

  /** A node branches if so many rounds close less than this share of its gap. */
  private static final int WINDOW = 5;

  private static final double PROGRESS = 0.1;

  private final MstQuestion question;
  private final Ascent ascent;
  private final Incumbent incumbent;
  private final Run run;
  private final Prim prim;
  private final DoubleArrayList history = new DoubleArrayList();
  private @Nullable Dual best;
  private long spent;

  /** The questions that replace a node's, and the steps of the proof that lead to them. */
  record Division(Proof steps, long limit, List<Reduction<MstQuestion>> parts) {}

  /** Works on a trimmed question. The incumbent takes trees in its terms. */
  Relaxation(Ascent ascent, Incumbent incumbent, Run run) {
    this.ascent = ascent;
    this.incumbent = incumbent;
    this.run = run;
    question = ascent.lp.question;
    prim = new Prim(question.graph());
  }

  Ascent ascent() {
    return ascent;
  }

  Dual best() {
    return requireNonNull(best);
  }

  /** Returns the estimated cost since the last time that it was asked for. */
  long takeCost() {
    long cost = spent + prim.takeCost();
    spent = 0;
    return cost;
  }

  /** Runs one round, and returns how to divide the node if the time for that has come. */
  Optional<Division> round() {
    int steps = STEPS * (1 + history.size() / 8); // Longer rounds converge further.
    ascent.advance(steps, run);
    spent += 2L * (steps + 60) * ascent.lp.nonzeros() + 20_000;
    if (history.size() % 2 == 0) {
      roundToTree();
    }
    long limit = incumbent.target();
    if (limit <= 0) {
      best = Dual.zero(question);
      return Optional.empty();
    }
    Dual dual = Dual.of(ascent, limit);
    best = best == null || dual.value() > best.value() ? dual : best;
    history.add(best.value());
    if (best.bound() >= limit) {
      return Optional.empty();
    }
    boolean stalled = hasStalled(limit);
    Dual.Survivors survivors = best.survivors(limit);
    Graph graph = question.graph();
    boolean gainsRoot = question.from() == Question.FREE && survivors.needed().length > 0;
    if (gainsRoot || survivors.arcs().cardinality() <= (1 - SHRINKAGE) * graph.arcCount()) {
      Reduction<MstQuestion> rest = best.reduction(survivors, limit);
      return Optional.of(new Division(rest.steps(), limit, List.of(rest)));
    }
    if (stalled) {
      return Optional.of(branch(best.reduction(survivors, limit)));
    }
    ascent.exchangeCuts(
        new Separation(ascent.lp, ascent.primal).find(20 * ascent.lp.nonzeros(), run));
    return Optional.empty();
  }

  private boolean hasStalled(long limit) {
    int rounds = history.size();
    if (rounds <= WINDOW) {
      return false;
    }
    double before = history.get(rounds - 1 - WINDOW);
    double gain = history.getLast() - before;
    return gain <= PROGRESS * (limit - 1 - before) || gain < 1e-9 * limit;
  }

  /** Grows a tree along the arcs that the point uses, and offers its best k vertices. */
  private void roundToTree() {
    Formulation lp = ascent.lp;
    double[] point = ascent.primal;
    Graph graph = lp.graph;
    int root = question.from();
    for (int v = 0; question.from() == Question.FREE && v < graph.n(); v++) {
      root = root < 0 || centrality(v) > centrality(root) ? v : root;
    }
    int k = question.k();
    Tree tree =
        prim.grow(
            root,
            Subtrees.affordableSize(Math.min(graph.n(), k + k / 2 + 10), k),
            (tail, arc) -> {
              double unused = Math.max(0, 1 - point[arc] - point[lp.reverse[arc]]);
              return Double.doubleToRawLongBits((graph.weight(arc) + lp.scale) * (unused + 0.01));
            });
    Tree cut = prim.cutDown(tree, k, question.from() != Question.FREE, run);
    if (cut.weight() < incumbent.upper()) {
      incumbent.offer(CutSearch.NAME, cut.witness());
    }
  }

  /** Returns how much of the point's tree meets at a vertex. */
  private double centrality(int v) {
    Formulation lp = ascent.lp;
    double degree = 0;
    for (int arc = lp.graph.firstArc(v); arc < lp.graph.endArc(v); arc++) {
      degree += ascent.primal[arc] + ascent.primal[lp.reverse[arc]];
    }
    return degree;
  }

  /** Branches, after the deletions, on a central vertex for a root, or else on an undecided one. */
  private Division branch(Reduction<MstQuestion> fixed) {
    MstQuestion rest = fixed.question();
    if (CutSearch.isDecided(rest)) {
      return new Division(fixed.steps(), fixed.limit(), List.of(fixed));
    }
    BitSet required = new BitSet();
    Arrays.stream(rest.required()).forEach(required::set);
    int[] original = fixed.originalVertices();
    int chosen = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int v = required.nextClearBit(0); v < rest.graph().n(); v = required.nextClearBit(v + 1)) {
      int own = original[v];
      double y = ascent.primal[ascent.lp.y(own)];
      double score =
          required.isEmpty()
              ? centrality(own) + best().worth(own) / ascent.lp.scale
              : (Math.min(y, 1 - y) + 1e-3) * (centrality(own) / (y + 1e-3) + 1e-3);
      if (score > highest) {
        highest = score;
        chosen = v;
      }
    }
    int vertex = chosen;
    Reduction<MstQuestion> without =
        rest.on(IntStream.range(0, rest.graph().n()).filter(v -> v != vertex).toArray());
    return new Division(
        fixed.steps().then(Proof.of("branch " + (vertex + 1))),
        fixed.limit(),
        List.of(
            fixed.then(rest.requiring(vertex).trimmed()),
            fixed.then(without).then(without.question().trimmed())));
  }
}
