package org.copse.problem.subtree;

import org.copse.portfolio.Cases;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Prover;
import org.copse.portfolio.RoundRobin;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.pattern.TreeSets;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Witness;
import org.copse.run.Run;

/** A tree with so many leaves, or with the colours of a motif. */
final class SubtreePlan implements Plan {
  private final Run run;
  private final Reduction<SubtreeQuestion> reduction;
  private final SubtreeQuestion question;

  SubtreePlan(SubtreeQuestion original, Run run) {
    this.run = run;
    reduction =
        run.settings().presolve() ? SubtreePresolve.reduce(original) : Reduction.none(original);
    question = reduction.question();
  }

  /** Whether the witnesses are just the paths, from the root if there is one. */
  private boolean asksForAPath() {
    boolean directed = question.graph().directed();
    return question.motif() == null
        && question.leaves() == (directed ? 1 : 2)
        && (question.roots().cardinality() <= (directed ? 1 : 0)
            || question.roots().cardinality() == question.graph().n());
  }

  private Engine.Attempt asPath(Engine.Starter<PathQuestion> paths, Incumbent view) {
    int from = question.roots().cardinality() == 1 ? question.from() : Question.FREE;
    PathQuestion path = new PathQuestion(question.graph(), question.k(), from, Question.FREE);
    Cases.Case only = Cases.Case.of(path, paths, found -> Witness.chain(found.vertices()), run);
    return Cases.only(Proof.of("path"), only, view, run);
  }

  @Override
  public Engine.Attempt search(Incumbent incumbent) {
    Incumbent view = incumbent.through(reduction);
    if (question.failsCount()) {
      return Plan.counted(view);
    }
    return (question.motif() == null ? LeavesProblem.LEAVES : MotifProblem.MOTIF)
        .namedEngineOr((same, own, shared) -> portfolio(view), run)
        .start(question, view, run);
  }

  private Engine.Attempt portfolio(Incumbent view) {
    if (asksForAPath()) {
      return asPath(Plan::searchOf, view);
    }
    RoundRobin<SubtreeQuestion> turns =
        new RoundRobin<>(question, view, run)
            .heuristic("sprouting", 0.5, RandomTreeGrowth::new)
            .serial(SubtreeSearch.engine())
            .engine(SubtreeSieve.engine());
    return question.motif() == null
        ? turns.engine(NarrowLeavesSieve.engine())
        : turns.withoutChance(TreeSets.forMotifs());
  }

  @Override
  public Engine.Attempt provingSearch(Incumbent incumbent) {
    Incumbent view = incumbent.through(reduction);
    if (question.failsCount()) {
      return Plan.counted(view);
    }
    return asksForAPath()
        ? asPath(Plan::provingSearchOf, view)
        : SubtreeSearch.engine().start(question, view, run);
  }

  @Override
  public Prover prover(long limit) {
    return BranchingWalks.prover(question, run).lifted(reduction::liftProof);
  }
}
