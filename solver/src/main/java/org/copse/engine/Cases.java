package org.copse.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.copse.problem.Proof;
import org.copse.problem.Question;
import org.copse.problem.Witness;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A question that has a witness if and only if one of some cases has. They are solved in turn, each
 * on a board of its own, and their proofs join up. A wrong "no" needs the one case with the witness
 * to err, so the chance of error does not grow with their number.
 */
public final class Cases implements Engine.Attempt {
  private static final long FIRST_BUDGET = 2_000_000;

  private final String source;
  private final Iterator<Case> cases;
  private final Board board;
  private final Run run;
  private final List<Claim> claims = new ArrayList<>();
  private @Nullable Case current;
  private @Nullable Probe probe;
  private long credit;
  private long next;

  /**
   * One case.
   *
   * @param before the proof lines that lead to it
   * @param lift makes a witness of the whole question
   */
  public record Case(
      Proof before,
      Question question,
      Function<Board, Engine.Attempt> start,
      UnaryOperator<Witness> lift) {
    public static <Q extends Question> Case of(
        Q question, Engine.Starter<Q> solver, UnaryOperator<Witness> lift, Run run) {
      return new Case(Proof.EMPTY, question, own -> solver.start(question, own, run), lift);
    }

    public Case after(Proof steps) {
      return new Case(steps.then(before), question, start, lift);
    }
  }

  /** The rule's lines come before those of all cases. */
  public Cases(String source, Proof rule, Iterator<Case> cases, Board board, Run run) {
    this.source = source;
    this.cases = cases;
    this.board = board;
    this.run = run;
    claims.add(Claim.proved(source, Question.NONE, rule));
  }

  /** Returns the attempt on a question that a rule reduces to one other. */
  public static Cases only(Proof rule, Case only, Board board, Run run) {
    return new Cases("counting", rule, List.of(only).iterator(), board, run);
  }

  @Override
  public void advance(long budget) {
    credit = Math.min(Run.UNLIMITED, credit + budget);
    while (!board.closed() && credit >= next) {
      run.poll();
      if (current == null || probe == null) {
        if (!cases.hasNext()) {
          board.claim(
              Claim.all(
                  claims.size() > 1 ? claims.get(claims.size() - 1).source() : source, claims));
          return;
        }
        current = cases.next();
        probe = Probe.of(current.question, current.start, run);
        next = FIRST_BUDGET + 50 * current.question.graph().size();
      }
      probe.advance(budget >= Run.UNLIMITED ? budget : next);
      credit -= budget >= Run.UNLIMITED ? 0 : next;
      next = Math.min(Run.UNLIMITED / 16, 2 * next);
      if (probe.board().hasWitness()) {
        Board.State state = probe.board().state();
        board.offer(state.finder(), current.lift.apply(state.witness()));
        return;
      }
      if (probe.board().closed()) {
        claims.add(probe.board().state().claimed().after(current.before));
        probe = null;
        next = 0;
      }
    }
  }
}
