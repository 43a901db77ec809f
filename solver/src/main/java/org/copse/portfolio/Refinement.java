package org.copse.portfolio;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.copse.question.Answer;
import org.copse.question.Instance;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Rounding;
import org.copse.question.Solution;
import org.copse.question.Witness;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Solves an instance by the file's own weights, with engines that add whole numbers.
 *
 * <p>Nearly always one unit holds all weights, and this is one {@link Solver}. Otherwise the solver
 * works on a {@link Rounding}, whose bounds are true. Each witness caps the weights that can still
 * matter, and where that allows a finer unit and the witness needs one, the solve starts again from
 * it. A witness is then optimal up to the weight that rounding took from it, and is called OPTIMAL
 * only if that is at most 10^-12 of its value.
 */
public final class Refinement {
  private static final int TOLERANCE_DIGITS = 12;

  private record Round(Instance instance, Solver solver) {}

  private final Run run;
  private volatile Round round;

  /** What the round before knew, which stands until this one has a bound of its own. */
  private volatile @Nullable Solution earlier;

  /** A tree from a search under a lower budget. */
  private volatile Witness safe = Witness.NONE;

  private volatile Witness examined = Witness.NONE;
  private volatile @Nullable Rounding finer;

  public Refinement(Instance instance, Run run) {
    this.run = run;
    round = new Round(instance, new Solver(instance.question(), runFor(instance)));
  }

  private Run runFor(Instance instance) {
    return instance.rounding() == null ? run : run.until(() -> finerRounding() != null);
  }

  /** Works until the instance is settled or the run stops. */
  public Solution solve() {
    round.solver.solve();
    for (Rounding next = finerRounding(); next != null && !run.isOver(); next = finerRounding()) {
      run.log("starting again, with a unit of 1e" + next.exponent());
      Instance instance = round.instance.rounded(next);
      Solver solver = new Solver(instance.question(), runFor(instance));
      solver.startFrom(round.solver);
      earlier = solution();
      round = new Round(instance, solver);
      finer = null;
      examined = Witness.NONE;
      solver.solve();
    }
    Rounding rounding = round.instance.rounding();
    if (rounding != null && witnessOf(round).size() < round.solver.best().size() && !run.isOver()) {
      Question lower = round.instance.rounded(rounding.withSafeBudget()).question();
      safe = new Solver(lower, run).solve().witness();
    }
    return solution();
  }

  /** Returns the rounding to start again with, if the best witness allows and needs one. */
  private synchronized @Nullable Rounding finerRounding() {
    Rounding rounding = round.instance.rounding();
    Witness witness = round.solver.best();
    if (rounding != null && rounding.budget() == null && !witness.equals(examined)) {
      examined = witness;
      List<int[]> edges = round.instance.question().edges(witness);
      Rounding candidate = rounding.below(edges);
      boolean helps =
          candidate.exponent() < rounding.exponent()
              && rounding.loss(edges).signum() > 0
              && (!isTolerable(rounding, edges) || candidate.loss(edges).signum() == 0);
      finer = helps ? candidate : finer;
    }
    return finer;
  }

  private static boolean isTolerable(Rounding rounding, List<int[]> edges) {
    BigDecimal value = rounding.weights().sum(edges).abs();
    return rounding.loss(edges).scaleByPowerOfTen(TOLERANCE_DIGITS).compareTo(value) <= 0;
  }

  private Witness witnessOf(Round reached) {
    return affordable(reached, reached.solver.best());
  }

  private Witness affordable(Round reached, Witness found) {
    Rounding rounding = reached.instance.rounding();
    if (rounding == null || rounding.budget() == null) {
      return found;
    }
    Witness pruned = LeafPruning.affordable(found, reached.instance.question(), rounding);
    return safe.size() > pruned.size() ? safe : pruned;
  }

  /** Returns the value of the best witness so far, if the problem has values. */
  public Optional<BigDecimal> best() {
    Round reached = round;
    Witness witness = witnessOf(reached);
    return witness.size() == 0 || !hasValues()
        ? Optional.empty()
        : Optional.of(new BigDecimal(reached.instance.value(witness)));
  }

  /** Returns a value that no witness beats. */
  public Optional<BigDecimal> bound() {
    Round reached = round;
    OptionalLong bound = reached.solver.bound();
    return bound.isEmpty() || !hasValues()
        ? Optional.empty()
        : Optional.of(new BigDecimal(reached.instance.value(bound.getAsLong())));
  }

  private boolean hasValues() {
    return round.instance.question().objective() != Question.Objective.NONE;
  }

  /** Returns the best answer so far. Any thread may ask. */
  public Solution solution() {
    Round reached = round;
    Solution before = earlier;
    if (before != null && reached.solver.bound().isEmpty()) {
      return before;
    }
    Answer answer = reached.solver.answer();
    Rounding rounding = reached.instance.rounding();
    return new Solution(
        reached.instance, rounding == null ? answer : truthful(reached, rounding, answer));
  }

  /** Turns an answer to the rounded question into one to the file's. */
  private Answer truthful(Round reached, Rounding rounding, Answer answer) {
    Question question = reached.instance.question();
    Witness witness = affordable(reached, answer.witness());
    List<int[]> edges = question.edges(witness);
    boolean weighs = answer.hasWitness() && question.objective() == Question.Objective.WEIGHT;
    if (weighs && (edges.isEmpty() || rounding.weights().uniform())) {
      return answer; // All witnesses tie in the file too.
    }
    boolean inexact = weighs && rounding.loss(edges).signum() > 0;
    boolean demoted =
        answer.status() == Answer.Status.OPTIMAL
            && (weighs ? !isTolerable(rounding, edges) : witness.size() < answer.witness().size());
    Answer lifted =
        new Answer(
            demoted ? Answer.Status.FEASIBLE : answer.status(),
            witness,
            answer.hasWitness() ? question.cost(witness) : Question.NONE,
            demoted ? OptionalLong.of(answer.value()) : answer.bound(),
            restated(answer, rounding, question),
            answer.notes());
    String cause = "the search rounds weights down to multiples of 1e" + rounding.exponent();
    if (demoted) {
      return lifted.noting(cause + ", which is too coarse to close the gap");
    }
    return inexact && answer.status() == Answer.Status.OPTIMAL
        ? lifted.noting(cause + ", so this is optimal within 1e-12 of its value")
        : lifted;
  }

  /** Returns the proof under a header that says how the weights are rounded. */
  private Proof restated(Answer answer, Rounding rounding, Question question) {
    List<String> lines = answer.proof().lines();
    if (!lines.isEmpty()) {
      return rounding.header(question).then(new Proof(lines.subList(1, lines.size())));
    }
    boolean tie = answer.hasWitness() && question.witnessesTie();
    return tie && run.settings().proof() != Settings.ProofMode.NEVER
        ? rounding.header(question)
        : Proof.EMPTY;
  }
}
