package org.copse.problem.lighttree;

import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Member;
import org.copse.portfolio.RoundRobin;
import org.copse.problem.lighttree.cuts.TreeCuts;
import org.copse.problem.lighttree.garg.Garg;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Local search, Garg's algorithm once its price is within reach, and the exact engine, by turns.
 * They share one local search, which goes on from Garg's tree and on the exact engine's idle
 * threads.
 */
final class MstPortfolio {
  /** The local search finds its best tree early, so most of a round goes to the proof. */
  private static final double LOCAL_SEARCH_SHARE = 0.25;

  private @Nullable LocalSearch shared;

  private MstPortfolio() {}

  /** Starts on a trimmed question that has a tree. */
  static Engine.Attempt start(MstQuestion question, Incumbent incumbent, Run run) {
    MstPortfolio members = new MstPortfolio();
    return new RoundRobin<>(question, incumbent, run)
        .add(LocalSearch.NAME, Member.Role.PARALLEL_AID, LOCAL_SEARCH_SHARE, members::localSearch)
        .add(Garg.NAME, Member.Role.PARALLEL_AID, 0, members::garg)
        .exact(TreeCuts.NAME, members::branchAndCut);
  }

  private LocalSearch localSearch(MstQuestion question, Incumbent incumbent, Run run) {
    if (shared == null) {
      shared = new LocalSearch(question, incumbent, run);
    }
    return shared;
  }

  /**
   * Garg's algorithm cannot pause, and is not worth its price once the gap is within its factor.
   */
  private Engine.Attempt garg(MstQuestion question, Incumbent incumbent, Run run) {
    Engine.Attempt garg =
        Garg.start(question, incumbent, run, localSearch(question, incumbent, run)::adopt);
    return new Engine.Attempt() {
      @Override
      public void advance(Meter meter) {
        garg.advance(meter);
      }

      @Override
      public double cost() {
        return garg.cost();
      }

      @Override
      public boolean isSpent() {
        return garg.isSpent() || incumbent.lower() >= incumbent.upper() / 2;
      }
    };
  }

  private Engine.Attempt branchAndCut(MstQuestion question, Incumbent incumbent, Run run) {
    return TreeCuts.start(question, incumbent, run)
        .withSpareTimeFor(localSearch(question, incumbent, run)::fillIn);
  }
}
