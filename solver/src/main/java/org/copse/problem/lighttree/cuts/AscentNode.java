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
import org.jspecify.annotations.Nullable;

/**
 * A node of the {@link TreeCuts} whose graph is too large for a linear program to be quick.
 *
 * <p>A round is one {@link AscentBound}, at the next price of a {@link PriceSearch}. A better bound
 * also points to a region, which is searched for a lighter tree. The two together delete most of a
 * large graph. Each component that is left goes on by itself, with a price of its own, and a
 * smaller graph gives a higher bound in turn. When no price deletes much any more, a {@link
 * TreeNode} takes over.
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

  /** After so many prices the linear program takes over, whatever they gave. */
  private static final int MOST_ROUNDS = 24;

  /** What a node and its best ascent take for each vertex and arc. */
  private static final long BYTES_PER_ITEM = 40;

  private final MstQuestion question;
  private final Place place;
  private final double estimate;
  private PriceSearch prices;
  private @Nullable AscentBound best;
  private int rounds;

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

  private static boolean suits(MstQuestion question) {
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
    long allowed = ALLOWED_WORK * question.graph().size();
    AscentBound ascent =
        new AscentBound(question, prices.next(), place.limit(), allowed, place.run());
    long work = ascent.work();
    if (ascent.value() > prices.value()) {
      best = ascent;
      work += ascent.bound(place.limit()) < place.limit() ? searchRegion(ascent) : 0;
    }
    prices = prices.after(ascent.value());
    rounds++;
    return conclude(work, ascent);
  }

  /** Gives the search for a tree as much work as the bound took, and returns that. */
  private long searchRegion(AscentBound ascent) {
    place.offer(
        question,
        RegionSearch.around(
            question, ascent.centre(), ascent.byBound(), ascent.work(), place.run()));
    return ascent.work();
  }

  private Round conclude(long work, AscentBound newest) {
    AscentBound top = best;
    long limit = place.limit();
    boolean last = prices.isOver() || rounds >= MOST_ROUNDS;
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
    boolean shrinks =
        rest.question().graph().arcCount() <= (1 - SHRINKAGE) * question.graph().arcCount();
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
              : TreeNode.first(part, within, inherited));
    }
    assert !children.isEmpty() : "the bound is under the limit";
    Proof steps = children.size() > 1 ? rest.steps().then(Proof.of("split")) : rest.steps();
    return round.dividing(steps, rest.limit(), children);
  }
}
