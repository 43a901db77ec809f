package org.copse.problem.lighttree.cuts;

import java.util.ArrayList;
import java.util.List;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.method.relaxation.Subproblem;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.problem.lighttree.RegionSearch;
import org.copse.question.Proof;
import org.copse.question.Reduction;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A node of the {@link TreeCuts} whose graph is too large for a linear program to be quick.
 *
 * <p>A round is one {@link AscentBound}, at the next price of a {@link PriceSearch}. A better bound
 * also points to a region, which is searched for a lighter tree. The two together delete most of a
 * large graph. Each component that is left goes on by itself, with a price of its own, and a
 * smaller graph gives a higher bound in turn. When no price deletes much any more, a {@link
 * GoalNode} or a {@link TreeNode} takes over.
 */
final class AscentNode implements Subproblem {
  /** Below so many vertices and arcs, the linear program is as quick as a search for the price. */
  private static final long LEAST_SIZE = 4000;

  /** The share of its edges that a node must lose to be replaced. Each time costs a long line. */
  private static final double SHRINKAGE = 0.15;

  /** An ascent may work so much for each vertex and arc: about ten rounds of a linear program. */
  private static final long ALLOWED_WORK = 20_000;

  /** The work of the search for a first tree, for each vertex and arc: less than an ascent's. */
  private static final long FIRST_SEARCH_WORK = 100;

  /** What a node and its best ascent take for each vertex and arc. */
  static final long BYTES_PER_ITEM = 40;

  private final MstQuestion question;
  private final Place place;
  private final double estimate;
  private PriceSearch prices;
  private @Nullable AscentBound best;

  private AscentNode(MstQuestion question, Place place, double estimate, PriceSearch prices) {
    this.question = question;
    this.place = place;
    this.estimate = estimate;
    this.prices = prices;
  }

  /**
   * Returns the first node for a trimmed question: one of these, if its graph is large. The first
   * price is the mean edge of the best tree, so it first looks where the light edges lie thickest.
   */
  static Subproblem first(MstQuestion question, Place place) {
    if (suits(question)) {
      Graph graph = question.graph();
      int centre = Bottleneck.of(question, graph::weight).centre();
      Prim.Key byWeight = (tail, arc) -> graph.weight(arc);
      long work = FIRST_SEARCH_WORK * graph.size();
      place.offer(question, RegionSearch.around(question, centre, byWeight, work, place.run()));
    }
    return of(question, place, 0, (double) place.limit() / question.k());
  }

  /** Whether a trimmed question is large enough for ascents. */
  static boolean suits(MstQuestion question) {
    return question.graph().size() >= LEAST_SIZE && !DecidedNode.fits(question);
  }

  private static Subproblem of(MstQuestion question, Place place, double estimate, double price) {
    return suits(question)
        ? new AscentNode(question, place, estimate, PriceSearch.from(price))
        : TreeNode.first(question, place, estimate);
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
    AscentBound ascent = ascend(question, prices.next(), place.limit(), place.run());
    long work = ascent.work();
    if (ascent.value() > prices.value()) {
      best = ascent;
      work +=
          ascent.bound(place.limit()) < place.limit() ? searchRegion(question, place, ascent) : 0;
    }
    prices = prices.after(ascent.value());
    return conclude(work, ascent);
  }

  static AscentBound ascend(MstQuestion question, double price, long limit, Run run) {
    return new AscentBound(question, price, limit, ALLOWED_WORK * question.graph().size(), run);
  }

  /** Whether so much is gone that the smaller question is worth a line of the proof. */
  static boolean shrinks(MstQuestion question, MstQuestion smaller) {
    return smaller.graph().arcCount() <= (1 - SHRINKAGE) * question.graph().arcCount();
  }

  /** Gives the search for a tree as much work as the bound took, and returns that. */
  static long searchRegion(MstQuestion question, Place place, AscentBound ascent) {
    place.offer(
        question,
        RegionSearch.around(
            question, ascent.centre(), ascent.byBound(), ascent.work(), place.run()));
    return ascent.work();
  }

  private Round conclude(long work, AscentBound newest) {
    AscentBound top = best;
    long limit = place.limit();
    boolean last = prices.isOver();
    if (top == null) {
      Round round = Round.unproved(work);
      return last
          ? round.dividing(Proof.EMPTY, limit, List.of(TreeNode.first(question, place, estimate)))
          : round;
    }
    long bound = top.bound(limit);
    Round round =
        bound > 0 ? Round.bounding(work, bound, () -> top.proofOf(bound)) : Round.unproved(work);
    if (bound >= limit || !(last || newest.isFinished())) {
      return round;
    }
    Reduction<MstQuestion> rest = (last ? top : newest).reduction(limit);
    boolean shrinks = shrinks(question, rest.question());
    return shrinks || last ? divide(round, rest, shrinks) : round;
  }

  /** Leaves a child for each component, which is of this kind again if the ascent goes on. */
  private Round divide(Round round, Reduction<MstQuestion> rest, boolean goesOn) {
    double inherited = Math.max(estimate, prices.value());
    Place remaining = place.within(rest.originalVertices());
    List<Subproblem> children = new ArrayList<>();
    for (int[] component : Components.of(rest.question().graph()).members()) {
      MstQuestion part = rest.question().on(component).question();
      Place within = remaining.within(component);
      children.add(
          goesOn
              ? of(part, within, inherited, prices.best())
              : GoalNode.after(part, within, inherited, prices.best()));
    }
    assert !children.isEmpty() : "the bound is under the limit";
    Proof steps = children.size() > 1 ? rest.steps().then(Proof.of("split")) : rest.steps();
    return round.dividing(steps, rest.limit(), children);
  }
}
