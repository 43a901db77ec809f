package org.copse.problem.lighttree.cuts;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copse.method.relaxation.Subproblem;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.question.Proof;
import org.copse.question.Reduction;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One node of the {@link TreeCuts}: a trimmed question on a subgraph.
 *
 * <p>A round improves the relaxation and derives a bound. If that does not close the node, its
 * reduced costs may delete enough to go on with a smaller graph, as the only child. If they do not
 * and the bound has stalled, the node branches on a vertex. Otherwise it adds violated cuts.
 */
final class TreeNode implements Subproblem {
  /** Longer rounds converge further, so they grow by so many steps every few rounds. */
  private static final int STEPS = 100;

  private static final int ROUNDS_PER_LENGTH = 8;

  // A round's work: for each nonzero and step, the rest of it in steps, and a fixed part.
  private static final long STEP_WORK = 2;
  private static final int OVERHEAD_STEPS = 60;
  private static final long ROUND_WORK = 20_000;

  /** What a node and its relaxation take for each vertex and arc. */
  private static final long BYTES_PER_ITEM = 100;

  /** The share of its edges that a node must lose to be replaced at once. */
  private static final double SHRINKAGE = 0.25;

  /** A node has stalled if so many rounds close less than the next share of its gap. */
  private static final int WINDOW = 5;

  private static final double PROGRESS = 0.1;

  /** A gain under this share of the limit is rounding noise, however small the gap. */
  private static final double NOISE = 1e-9;

  private final MstQuestion question;
  private final Place place;
  private final double estimate;

  /** Made in the first round, which a node that is cut off never gets. */
  private final Supplier<CutRelaxation> relaxation;

  /** The best bound after each round. */
  private final DoubleArrayList history = new DoubleArrayList();

  private @Nullable DualBound best;

  private TreeNode(
      MstQuestion question, Place place, double estimate, Supplier<CutRelaxation> start) {
    this.question = question;
    this.place = place;
    this.estimate = estimate;
    relaxation = Suppliers.memoize(start::get);
  }

  /** Returns the node for a trimmed question whose relaxation starts from nothing. */
  static Subproblem first(MstQuestion question, Place place, double estimate) {
    double meanEdge = (double) place.limit() / question.k();
    return of(
        question, place, estimate, () -> new CutRelaxation(new CutFormulation(question, meanEdge)));
  }

  private static Subproblem of(
      MstQuestion question, Place place, double estimate, Supplier<CutRelaxation> start) {
    return DecidedNode.fits(question)
        ? new DecidedNode(question, place.view(question))
        : new TreeNode(question, place, estimate, start);
  }

  @Override
  public double estimate() {
    return estimate;
  }

  @Override
  public long bytes() {
    return BYTES_PER_ITEM * question.graph().size();
  }

  @Override
  public Round round(int worker) {
    long work = improveRelaxation();
    if (history.size() % 2 == 0) {
      work += offerRoundedTree();
    }
    long limit = place.incumbent().target();
    DualBound dual = limit <= 0 ? DualBound.zero(question) : bestBound(limit);
    Round round = Round.bounding(work, dual.bound(), () -> dual.lines("dual"));
    return dual.bound() >= limit ? round : divideOrSeparate(round, dual, limit);
  }

  private long improveRelaxation() {
    int steps = STEPS * (1 + history.size() / ROUNDS_PER_LENGTH);
    relaxation.get().improve(steps, place.run());
    return STEP_WORK * (steps + OVERHEAD_STEPS) * relaxation.get().lp.nonzeros() + ROUND_WORK;
  }

  private long offerRoundedTree() {
    Prim prim = new Prim(question.graph());
    place.offer(question, new FractionalTree(relaxation.get()).round(prim, place.run()));
    return prim.takeCost();
  }

  /** The method does not rise steadily, so an earlier round's bound may be the best. */
  private DualBound bestBound(long limit) {
    DualBound newest = DualBound.of(relaxation.get(), limit);
    if (best == null || newest.value() > best.value()) {
      best = newest;
    }
    history.add(best.value());
    return best;
  }

  private Round divideOrSeparate(Round round, DualBound dual, long limit) {
    DualBound.Survivors survivors = dual.survivors(limit);
    boolean gainsRoot = !question.isRooted() && survivors.needed().length > 0;
    boolean shrinks =
        survivors.arcs().cardinality() <= (1 - SHRINKAGE) * question.graph().arcCount();
    if (!gainsRoot && !shrinks && !hasStalled(limit)) {
      relaxation.get().separate(place.run());
      return round;
    }
    Reduction<MstQuestion> fixed = dual.reduction(survivors, limit);
    if (gainsRoot || shrinks || DecidedNode.fits(fixed.question())) {
      return round.dividing(fixed.steps(), limit, children(dual, List.of(fixed)));
    }
    int vertex = new FractionalTree(relaxation.get()).branchingVertex(fixed, dual);
    Proof steps = fixed.steps().then(Proof.of("branch " + (vertex + 1)));
    return round.dividing(steps, limit, children(dual, withAndWithout(fixed, vertex)));
  }

  private boolean hasStalled(long limit) {
    int rounds = history.size();
    if (rounds <= WINDOW) {
      return false;
    }
    double before = history.get(rounds - 1 - WINDOW);
    double gain = history.getLast() - before;
    return gain <= PROGRESS * (limit - 1 - before) || gain < NOISE * limit;
  }

  private static List<Reduction<MstQuestion>> withAndWithout(
      Reduction<MstQuestion> fixed, int vertex) {
    MstQuestion rest = fixed.question();
    Reduction<MstQuestion> without =
        rest.on(IntStream.range(0, rest.graph().n()).filter(v -> v != vertex).toArray());
    return List.of(
        fixed.then(rest.requiring(vertex).trimmed()),
        fixed.then(without).then(without.question().trimmed()));
  }

  private List<Subproblem> children(DualBound dual, List<Reduction<MstQuestion>> parts) {
    CutRelaxation parent = relaxation.get();
    double inherited = Math.max(estimate, dual.value());
    List<Subproblem> children = new ArrayList<>();
    for (Reduction<MstQuestion> part : parts) {
      MstQuestion rest = part.question();
      int[] vertices = part.originalVertices();
      children.add(of(rest, place.within(vertices), inherited, () -> parent.on(rest, vertices)));
    }
    return children;
  }
}
