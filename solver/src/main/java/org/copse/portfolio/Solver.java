package org.copse.portfolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.copse.engine.Board;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.problem.Answer;
import org.copse.problem.Proof;
import org.copse.problem.Question;
import org.copse.problem.Witness;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.run.Stopped;

/** One solve of any question. Its {@link #answer} is sound at every moment. */
public final class Solver {
  private static final long FIRST_BUDGET = 4_000_000;

  private final Question question;
  private final Run run;
  private final Board board;
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  /** The digest that a proof starts with. Made early, because a signal leaves no time for it. */
  private volatile Proof header = Proof.EMPTY;

  private volatile boolean finished;

  public Solver(Question question, Run run) {
    this.question = question;
    this.run = run;
    board = new Board(question, run);
  }

  /** Works until the question is settled or the run stops, and returns the answer. */
  public Answer solve() {
    try {
      work();
      finished = true;
    } catch (Stopped e) {
      run.log("stopped");
    } catch (OutOfReach e) {
      giveUp(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      giveUp(OutOfReach.HEAP);
    } catch (RuntimeException e) {
      if (run.settings().engine() != null || answer().status() == Answer.Status.UNKNOWN) {
        throw e;
      }
      giveUp(OutOfReach.fault(e));
    }
    return answer();
  }

  private void giveUp(String reason) {
    run.log("gave up: " + reason);
    notes.add("gave up: " + reason);
    finished = true;
  }

  private void work() {
    Settings settings = run.settings();
    if (settings.proof() != Settings.ProofMode.NEVER && !question.witnessesTie()) {
      header = Proof.header(question);
    }
    Plan plan = Plan.of(question, run);
    run.activity().begin("portfolio");
    Engine.Attempt attempt;
    do { // A second turn is needed only if a claim proves false.
      attempt = plan.search(board);
      double cost = settings.engine() == null ? runPortfolio(attempt) : runAlone(attempt);
      new ProofSearch(plan, run, notes::add).back(board, cost);
    } while (!board.closed() && !attempt.isSpent());
  }

  /** Closes the board under budgets that double, and returns about what that cost. */
  private double runPortfolio(Engine.Attempt attempt) {
    long budget = FIRST_BUDGET + 100 * question.graph().size();
    for (; !board.closed(); budget = doubled(budget)) {
      run.poll();
      attempt.advance(budget);
    }
    return (double) Turns.PATIENCE * budget;
  }

  private double runAlone(Engine.Attempt attempt) {
    String engine = String.valueOf(run.settings().engine());
    double cost = board.closed() ? 0 : attempt.cost();
    run.activity().begin(engine);
    run.activity()
        .expect(engine, cost, run.settings().threads(), "try without --engine; " + Turns.ADVICE);
    while (!board.closed() && !attempt.isSpent()) {
      attempt.advance(Run.UNLIMITED);
    }
    return cost;
  }

  /** Stays under {@link Run#UNLIMITED}, which tells an engine that it runs alone. */
  static long doubled(long budget) {
    return Math.min(Run.UNLIMITED / Turns.PATIENCE / 2, 2 * budget);
  }

  /** Starts from the best witness of a solve whose question had other weights. */
  void startFrom(Solver earlier) {
    Board.State state = earlier.board.state();
    board.offer(state.finder(), state.witness());
  }

  /** Returns the best witness so far, which is empty if there is none. */
  Witness best() {
    return board.state().witness();
  }

  OptionalLong bound() {
    long lower = Math.min(board.lower(), board.upper());
    return lower == Long.MIN_VALUE || lower == Question.NONE
        ? OptionalLong.empty()
        : OptionalLong.of(lower);
  }

  /** Returns the best answer so far. Any thread may ask. */
  public Answer answer() {
    Board.State state = board.state();
    Settings.ProofMode mode = run.settings().proof();
    Claim claim = mode == Settings.ProofMode.ALWAYS ? state.proved() : state.claimed();
    List<String> lines = new ArrayList<>(notes);
    if (!finished) {
      lines.add("stopped before the end");
    }
    boolean witness = state.upper() != Question.NONE;
    if (!witness && claim.limit() != Question.NONE) {
      if (state.claimed().limit() == Question.NONE) {
        lines.add(state.claimed().source() + " finds no " + noun() + ", but that is not proved");
      }
      return Answer.unknown(lines);
    }
    boolean nothingToOptimise = witness && question.witnessesTie();
    if (witness) {
      lines.add(noun() + " by " + state.finder());
    }
    Proof proof = Proof.EMPTY;
    if (!nothingToOptimise) {
      lines.add(describe(claim, witness));
      if (claim.proof() != null && mode != Settings.ProofMode.NEVER) {
        proof = (header.lines().isEmpty() ? Proof.header(question) : header).then(claim.proof());
      }
    }
    if (!witness) {
      return new Answer(
          Answer.Status.INFEASIBLE,
          Witness.NONE,
          Question.NONE,
          OptionalLong.empty(),
          proof,
          lines);
    }
    boolean optimal = nothingToOptimise || claim.limit() >= state.upper();
    return new Answer(
        optimal ? Answer.Status.OPTIMAL : Answer.Status.FEASIBLE,
        state.witness(),
        state.upper(),
        optimal ? OptionalLong.empty() : OptionalLong.of(claim.limit()),
        proof,
        lines);
  }

  private String describe(Claim claim, boolean witness) {
    String what = (witness ? "bound by " : "no " + noun() + ", by ") + claim.source();
    if (claim.proof() != null && run.settings().proof() != Settings.ProofMode.NEVER) {
      return what + ": proved below";
    }
    return claim.errorBits() == Claim.CERTAIN
        ? what + ": not proved, but no chance is involved"
        : what + ": not proved, and wrong with probability at most 2^-" + claim.errorBits();
  }

  private String noun() {
    return question.problem().noun();
  }
}
