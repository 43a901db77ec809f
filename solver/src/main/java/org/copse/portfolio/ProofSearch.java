package org.copse.portfolio;

import java.util.function.Consumer;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.copse.run.Settings;

/** Finds the cheapest proof for a claim that an engine left unproved. */
record ProofSearch(Plan plan, Run run, Consumer<String> notes) {
  private static final double MINUTE = 60e9;
  private static final long FIRST_BUDGET = 10_000_000;

  /**
   * Proves the incumbent's claim as far as the proof mode asks, or finds it false and retracts it.
   */
  void back(Incumbent incumbent, double searchCost) {
    Settings settings = run.settings();
    Claim claim = incumbent.state().claimed();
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
      search(incumbent, claim.limit(), affordable ? price / 8 : allowed);
    }
    if (affordable && isOpen(incumbent, claim.limit())) {
      run.log("proving by sum-check");
      run.activity().begin("sum-check");
      run.activity()
          .expect("the proof", price, settings.threads(), "--proof auto answers without it");
      algebraic
          .prove()
          .ifPresentOrElse(
              proof -> incumbent.claim(Claim.proved(claim.source(), claim.limit(), proof)),
              incumbent::retract);
    } else if (isOpen(incumbent, claim.limit())) {
      notes.accept("no proof fits the time allowed; --proof always insists on one");
    } else if (incumbent.upper() >= claim.limit()) {
      notes.accept(claim.source() + " made the claim, and a cheaper search proved it");
      incumbent.retract(); // Under epsilon the proved bound may be the lower one, and still enough.
    }
  }

  /** Tries structure and replay, which cannot be wrong by chance, at about this cost. */
  private void search(Incumbent incumbent, long limit, double allowed) {
    try {
      // A search skips what is claimed already, so it gets a view without the claim.
      Engine.Attempt attempt = plan.provingSearch(incumbent.withoutUnproved());
      Meter meter = new Meter();
      double spent = 0;
      for (long budget = FIRST_BUDGET;
          spent <= allowed && !attempt.isSpent() && isOpen(incumbent, limit);
          budget = Solver.doubled(budget)) {
        attempt.advance(meter.grant((double) budget));
        spent += (double) budget;
      }
    } catch (OutOfReach e) {
      run.log("no proof by search: " + e.getMessage());
    }
  }

  private static boolean isOpen(Incumbent incumbent, long limit) {
    return incumbent.state().proved().limit() < limit
        && incumbent.upper() >= limit
        && !incumbent.withoutUnproved().closed();
  }
}
