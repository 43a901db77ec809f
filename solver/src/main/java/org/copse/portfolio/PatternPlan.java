package org.copse.portfolio;

import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.engine.colorcoding.PatternColorings;
import org.copse.engine.patterns.PatternSearch;
import org.copse.engine.patterns.Planting;
import org.copse.engine.repsets.TreeSets;
import org.copse.engine.sieve.Sieves;
import org.copse.presolve.TreePresolve;
import org.copse.problem.Reduction;
import org.copse.problem.TreeQuestion;
import org.copse.run.Run;

/** The lightest copy of a pattern. */
final class PatternPlan implements Plan {
  private final Run run;
  private final Reduction<TreeQuestion> reduction;
  private final TreeQuestion question;

  PatternPlan(TreeQuestion original, Run run) {
    this.run = run;
    reduction =
        run.settings().presolve() && original.k() <= original.graph().n()
            ? TreePresolve.reduce(original)
            : Reduction.none(original);
    question = reduction.question();
  }

  private Engine.Attempt start(Board board, Engine.Starter<TreeQuestion> rest) {
    Board view = board.through(reduction);
    if (question.k() > question.graph().n()) {
      return Plan.counted(view);
    }
    view.claim(Claim.lightestEdges(question.graph(), question.k() - 1));
    return view.closed() ? budget -> {} : rest.start(question, view, run);
  }

  @Override
  public Engine.Attempt search(Board board) {
    return start(board, Engines.namedOr(Engines::forPatterns, PatternPlan::portfolio, run));
  }

  private static Engine.Attempt portfolio(TreeQuestion question, Board board, Run run) {
    return new Turns<>(question, board, run)
        .heuristic("planting", 0.125, Planting::new)
        .engine(PatternSearch.engine())
        .engine(Sieves.forPatterns())
        .engine(PatternColorings.engine())
        .withoutChance(TreeSets.forPatterns());
  }

  @Override
  public Engine.Attempt provingSearch(Board board) {
    return start(board, PatternSearch.engine()::start);
  }

  @Override
  public Prover prover(long limit) {
    return Sieves.prover(question, limit, run).after(reduction.steps());
  }
}
