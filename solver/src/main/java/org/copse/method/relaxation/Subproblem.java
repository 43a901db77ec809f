package org.copse.method.relaxation;

import java.util.List;
import java.util.function.Supplier;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link BranchAndBound}: some of the witnesses, and the work of bounding their cost.
 *
 * <p>It gets rounds, one at a time, until it divides or its bound reaches the incumbent's target.
 * The witnesses that it finds go straight to the incumbent.
 */
public interface Subproblem {
  /**
   * Does a short piece of work, after which the search may pause.
   *
   * @param worker a number below the run's threads that no other round has at the same time, by
   *     which nodes can share one workspace for each thread. It may differ after a pause.
   */
  Round round(int worker);

  /** Returns a guess at its bound, by which the lowest goes first. No proof rests on it. */
  double estimate();

  /** Returns about how much memory it holds while it is open. */
  long bytes();

  /**
   * What a round has shown.
   *
   * @param work what it cost, in the units of a meter
   * @param bound no witness of the node costs less; {@link Question#NONE} if it has none
   * @param proof makes the lines that prove this bound and every lower one. It is called at most
   *     once, perhaps much later and on another thread, so it must not read a workspace.
   * @param division what replaces the node, if the time for that has come
   */
  record Round(long work, long bound, Supplier<Proof> proof, @Nullable Division division) {
    /** Returns a round that has a bound. If that is too low, the node gets another. */
    public static Round bounding(long work, long bound, Supplier<Proof> proof) {
      return new Round(work, bound, proof, null);
    }

    /** Returns a round that shows that the node has no witness. */
    public static Round infeasible(long work, Supplier<Proof> proof) {
      return bounding(work, Question.NONE, proof);
    }

    /** Returns a round that proves nothing. */
    public static Round unproved(long work) {
      return bounding(work, Long.MIN_VALUE, () -> Proof.EMPTY);
    }

    /** Returns this round as the node's last, after which its children go on. */
    public Round dividing(Proof steps, long limit, List<? extends Subproblem> children) {
      return new Round(work, bound, proof, new Division(steps, limit, List.copyOf(children)));
    }
  }

  /**
   * The nodes that replace one. Its proof is the steps, followed by each child's proof in order.
   *
   * @param limit the children hold every witness that costs less. It is at least the incumbent's
   *     target, and {@link Question#NONE} if they hold all.
   * @param children a dive takes the first one first
   */
  record Division(Proof steps, long limit, List<Subproblem> children) {}
}
