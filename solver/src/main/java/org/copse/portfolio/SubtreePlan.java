package org.copse.portfolio;

import org.copse.engine.Board;
import org.copse.engine.Cases;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.engine.repsets.TreeSets;
import org.copse.engine.sieve.NarrowSieves;
import org.copse.engine.sieve.Sieves;
import org.copse.engine.subtrees.Sprouting;
import org.copse.engine.subtrees.SubtreeSearch;
import org.copse.presolve.TreePresolve;
import org.copse.problem.PathQuestion;
import org.copse.problem.Proof;
import org.copse.problem.Question;
import org.copse.problem.Reduction;
import org.copse.problem.SubtreeQuestion;
import org.copse.problem.Witness;
import org.copse.run.Run;

/** A tree with so many leaves, or with the colours of a motif. */
final class SubtreePlan implements Plan {
  private final Run run;
  private final Reduction<SubtreeQuestion> reduction;
  private final SubtreeQuestion question;

  SubtreePlan(SubtreeQuestion original, Run run) {
    this.run = run;
    reduction =
        run.settings().presolve() ? TreePresolve.reduce(original) : Reduction.none(original);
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

  private Engine.Attempt asPath(Engine.Starter<PathQuestion> paths, Board view) {
    int from = question.roots().cardinality() == 1 ? question.from() : Question.FREE;
    PathQuestion path = new PathQuestion(question.graph(), question.k(), from, Question.FREE);
    Cases.Case only = Cases.Case.of(path, paths, found -> Witness.chain(found.vertices()), run);
    return Cases.only(Proof.of("path"), only, view, run);
  }

  @Override
  public Engine.Attempt search(Board board) {
    Board view = board.through(reduction);
    if (question.failsCount()) {
      return Plan.counted(view);
    }
    return Engines.namedOr(
            question.motif() == null ? Engines::forLeaves : Engines::forMotifs,
            (same, own, shared) -> portfolio(view),
            run)
        .start(question, view, run);
  }

  private Engine.Attempt portfolio(Board view) {
    if (asksForAPath()) {
      return asPath(Plan::searchOf, view);
    }
    Turns<SubtreeQuestion> turns =
        new Turns<>(question, view, run)
            .heuristic("sprouting", 0.5, Sprouting::new)
            .serial(SubtreeSearch.engine())
            .engine(Sieves.forSubtrees());
    return question.motif() == null
        ? turns.engine(NarrowSieves.forLeaves())
        : turns.withoutChance(TreeSets.forMotifs());
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    Board view = board.through(reduction);
    if (question.failsCount()) {
      return Plan.counted(view);
    }
    return asksForAPath()
        ? asPath(Plan::provingSearchOf, view)
        : SubtreeSearch.engine().start(question, view, run);
  }

  @Override
  public Prover prover(long limit) {
    return Sieves.prover(question, run).after(reduction.steps());
  }
}
