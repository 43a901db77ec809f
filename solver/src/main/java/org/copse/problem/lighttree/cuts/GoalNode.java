package org.copse.problem.lighttree.cuts;

import java.util.List;
import org.copse.method.relaxation.Subproblem;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Proof;
import org.copse.question.Reduction;

/**
 * A node that raises the bound where an {@link AscentNode} has left a wide gap.
 *
 * <p>One price cannot tell a tree of k vertices from a mixture of a smaller and a larger one. But a
 * low price refutes the far edges that only the larger needs, and without them a high price refutes
 * the smaller. If the best tree's weight is too high a limit to set that off, a lower goal may do.
 * So the node deletes the edges that no tree under a goal can use, at one price after another,
 * until nothing is left or nothing goes. It finds the highest such goal by bisection, and then
 * hands its whole question to a {@link TreeNode}.
 */
final class GoalNode implements Subproblem {
  /** The linear program closes a gap under this share of the limit sooner than goals do. */
  private static final double WIDE_GAP = 0.02;

  /** The bisection ends at this share of the limit. */
  private static final double RESOLUTION = 0.008;

  private final MstQuestion question;
  private final Place place;
  private final double estimate;
  private final double firstPrice;
  private long reached;
  private long missed;

  // The try at one goal: what is left of the question, and the lines that lead there.
  private long goal;
  private MstQuestion rest;
  private Place restPlace;
  private Proof steps = Proof.EMPTY;
  private PriceSearch prices;

  private GoalNode(MstQuestion question, Place place, double bound, double price) {
    this.question = question;
    this.place = place;
    estimate = bound;
    firstPrice = price;
    reached = (long) bound;
    missed = place.limit();
    goal = reached + (missed - reached + 1) / 2;
    rest = question;
    restPlace = place;
    prices = PriceSearch.from(price);
  }

  /** Returns the node that goes on from an ascent's best bound and price. */
  static Subproblem after(MstQuestion question, Place place, double bound, double price) {
    return AscentNode.suits(question) && bound < (1 - WIDE_GAP) * place.limit() - 1
        ? new GoalNode(question, place, bound, price)
        : TreeNode.first(question, place, bound);
  }

  @Override
  public double estimate() {
    return estimate;
  }

  @Override
  public long bytes() {
    return AscentNode.BYTES_PER_ITEM * question.graph().size();
  }

  @Override
  public Round round(int worker) {
    AscentBound ascent = AscentNode.ascend(rest, prices.next(), goal, place.run());
    long work = ascent.work();
    if (ascent.bound(goal) >= goal) {
      long proved = goal;
      Proof proof = steps.then(ascent.proofOf(proved));
      reached = proved;
      return turnToNextGoal(Round.bounding(work, proved, () -> proof));
    }
    if (ascent.value() > prices.value()) {
      work += AscentNode.searchRegion(rest, restPlace, ascent);
    }
    prices = prices.after(ascent.value());
    if (ascent.isFinished()) {
      shrinkIfWorthIt(ascent.reduction(goal));
    }
    if (prices.isOver() || DecidedNode.fits(rest) || goal > place.limit()) {
      missed = goal;
      return turnToNextGoal(Round.unproved(work));
    }
    return Round.unproved(work);
  }

  private void shrinkIfWorthIt(Reduction<MstQuestion> smaller) {
    if (AscentNode.shrinks(rest, smaller.question())) {
      rest = smaller.question();
      restPlace = restPlace.within(smaller.originalVertices());
      steps = steps.then(smaller.steps());
      prices = PriceSearch.from(prices.best());
    }
  }

  private Round turnToNextGoal(Round round) {
    long limit = place.limit();
    missed = Math.min(missed, limit);
    if (missed - reached <= 1 + RESOLUTION * limit) {
      Subproblem child = TreeNode.first(question, place, Math.max(estimate, (double) reached));
      return round.dividing(Proof.EMPTY, limit, List.of(child));
    }
    goal = reached + (missed - reached + 1) / 2;
    rest = question;
    restPlace = place;
    steps = Proof.EMPTY;
    prices = PriceSearch.from(firstPrice);
    return round;
  }
}
