package org.copse.portfolio;

import java.util.function.Consumer;
import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.Prover;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.copse.run.Settings;

/** Finds the cheapest proof for a claim that an engine left unproved. */
record ProofSearch(Plan plan, Run run, Consumer<String> notes) {
  private static final double MINUTE = 60e9;
  private static final long FIRST_BUDGET = 10_000_000;

  /** Proves the board's claim as far as the proof mode asks, or finds it false and retracts it. */
  void back(Board board, double searchCost) {
    Settings settings = run.settings();
    Claim claim = board.state().claimed();
    if (claim.proof() != null || settings.proof() == Settings.ProofMode.NEVER) {
      return;
    }
    double allowed =
        settings.proof() == Settings.ProofMode.ALWAYS
            ? Double.MAX_VALUE
            : Math.min(
                Math.max(MINUTE * settings.threads(), 10.0 * searchCost),
                (double) run.nanosLeft() * settings.threads());
    Prover own = claim.prover();
    boolean hasOwn = own != null && own.cost() < Double.POSITIVE_INFINITY;
    Prover algebraic = own != null && hasOwn ? own : plan.prover(claim.limit());
    double price = settings.deterministic() ? Double.POSITIVE_INFINITY : algebraic.cost();
    boolean affordable = price <= allowed;
    // A named engine whose proof is demanded brings its own. Otherwise the cheapest will do.
    boolean demanded = settings.engine() != null && settings.proof() == Settings.ProofMode.ALWAYS;
    if (!hasOwn || !demanded || !affordable) {
      search(board, claim.limit(), affordable ? price / 8 : allowed);
    }
    if (affordable && isOpen(board, claim.limit())) {
      run.log("proving by sum-check");
      run.activity().begin("sum-check");
      run.activity()
          .expect("the proof", price, settings.threads(), "--proof auto answers without it");
      algebraic
          .prove()
          .ifPresentOrElse(
              proof -> board.claim(Claim.proved(claim.source(), claim.limit(), proof)),
              board::retract);
    } else if (isOpen(board, claim.limit())) {
      notes.accept("no proof fits the time allowed; --proof always insists on one");
    } else if (board.upper() >= claim.limit()) {
      notes.accept(claim.source() + " made the claim, and a cheaper search proved it");
      board.retract(); // Under epsilon the proved bound may be the lower one, and still enough.
    }
  }

  /** Tries structure and replay, which cannot be wrong by chance, at about this cost. */
  private void search(Board board, long limit, double allowed) {
    try {
      // A search skips what is claimed already, so it gets a view without the claim.
      Engine.Attempt attempt = plan.provingSearch(board.withoutUnproved());
      double spent = 0;
      for (long budget = FIRST_BUDGET;
          spent <= allowed && isOpen(board, limit);
          budget = Solver.doubled(budget)) {
        attempt.advance(budget);
        spent += (double) budget;
      }
    } catch (OutOfReach e) {
      run.log("no proof by search: " + e.getMessage());
    }
  }

  private static boolean isOpen(Board board, long limit) {
    return board.state().proved().limit() < limit
        && board.upper() >= limit
        && !board.withoutUnproved().closed();
  }
}
