package org.copse.engine.garg;

import static java.util.Objects.requireNonNull;

import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.cuts.Affordable;
import org.copse.graph.Graph;
import org.copse.problem.BudgetQuestion;
import org.copse.problem.MstQuestion;
import org.copse.problem.Question;
import org.copse.problem.Reduction;
import org.copse.problem.Witness;
import org.copse.run.Run;
import org.copse.trees.Prim;
import org.copse.trees.Subtrees;
import org.copse.trees.Tree;

/**
 * The 3-approximation for a budget W that Johnson, Minkoff and Phillips derive from {@link Garg}.
 *
 * <p>Without the edges over W, bisection finds a k whose tree weighs at most 2W while that of k + 1
 * does not, so that no k + 1 vertices fit W. That tree splits into three that each fit, so its best
 * subtree has k/3 vertices. The split may miss a root, so with a root only the bound is sure.
 */
public final class GargBudget {
  private GargBudget() {}

  public static Engine<BudgetQuestion> engine() {
    return Engine.of(
        Garg.NAME,
        "primal-dual, polynomial time; without a root, at least a third of the best size",
        true,
        GargBudget::start);
  }

  private static Engine.Attempt start(BudgetQuestion question, Board board, Run run) {
    return Engine.Attempt.once(
        () -> {
          board.offer(Garg.NAME, Witness.single(Math.max(0, question.from())));
          bisect(question, 2 * question.budget(), board, run);
          bisect(question, question.budget(), board, run);
        });
  }

  /** Finds the k at which Garg's tree outgrows this weight, and keeps what fits of each tree. */
  private static void bisect(BudgetQuestion question, long most, Board board, Run run) {
    int low = (int) -board.upper();
    int high = (int) (1 - board.lower());
    while (high - low > 1 && !board.closed()) {
      int k = (low + high) >>> 1;
      Reduction<MstQuestion> near = Affordable.part(question.ofSize(k), question.budget() + 1);
      Graph graph = near.question().graph();
      Claim bound = Claim.lightestForest(near.question());
      long weight = Question.NONE;
      if (graph.n() > 0) {
        Garg garg = Garg.solve(near.question(), run, tree -> {});
        bound = garg.bound().limit() > bound.limit() ? garg.bound() : bound;
        weight = garg.tree().weight(graph);
        Prim prim = new Prim(graph);
        Tree tree = prim.span(garg.tree().vertices(), prim.byWeight());
        Tree fitting =
            Subtrees.largest(tree, question.budget(), question.from() != Question.FREE, run);
        board.offer(Garg.NAME, near.liftWitness(fitting.witness()));
      }
      if (bound.limit() > question.budget()) {
        board.claim(Claim.proved(Garg.NAME, 1L - k, near.liftProof(requireNonNull(bound.proof()))));
      }
      low = weight <= most ? k : low;
      high = weight <= most ? high : k;
    }
  }
}
