package org.copse.checker;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.Decimals;
import org.copse.checker.proof.Header;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rejected;
import org.copse.checker.proof.Rounding;
import org.copse.checker.read.Answer;
import org.copse.checker.read.Instance;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;

/**
 * The judging of one answer: its witness by the file's own weights, and then its claim by the
 * proof.
 *
 * <p>A proof speaks of rounded weights, so it may show a little less than is claimed. That
 * shortfall is the tolerance. It is computed here and never taken from the answer, the verdict
 * states it, and it may be at most 10^-12 of the value.
 */
final class Judgement {
  private static final int TOLERANCE_DIGITS = 12;

  private final Instance instance;
  private final Question outline;
  private final Answer answer;
  private final Witness witness;
  private final ProofDriver proof;
  private final boolean exact;

  /** The witness's true weight or size. */
  private BigDecimal value = BigDecimal.ZERO;

  private BigDecimal tolerance = BigDecimal.ZERO;

  /** If exact, a claim that rests on chance or has a tolerance is left unproved. */
  Judgement(Instance instance, Answer answer, ProofDriver proof, boolean exact) {
    this.instance = instance;
    this.answer = answer;
    this.proof = proof;
    this.exact = exact;
    outline = instance.outline();
    witness = answer.witness();
  }

  Verdict verdict(boolean witnessOnly) {
    if (!answer.hasWitness()) {
      if (witnessOnly || answer.status.equals("UNKNOWN")) {
        return Verdict.unproved("the answer has no witness");
      }
      if (proof.isEmpty()) {
        return Verdict.unproved("INFEASIBLE comes without a proof");
      }
      proof.prove(instance.question(readHeader()).noneUnder(Claim.NO_LIMIT, proof));
      return verified("there is no " + outline.noun());
    }
    checkWitness();
    if (witnessOnly || outline.objective() == Question.Objective.NONE) {
      return verified("the " + (witnessOnly ? "witness" : outline.noun()) + " is valid");
    }
    String valid = "the " + outline.noun() + " is valid, " + describeValue();
    if (answer.status.equals("OPTIMAL")) {
      return prove(value, valid + ", and none is better");
    }
    if (answer.bound != null) {
      return prove(answer.bound, valid + ", and the bound holds");
    }
    if (!proof.isEmpty()) {
      throw new Rejected("a proof comes without a claim to prove");
    }
    return verified(valid + ", and nothing more is claimed");
  }

  private void checkWitness() {
    long cost = outline.cost(witness);
    if (outline.objective() == Question.Objective.NONE) {
      if (answer.value != null || answer.bound != null || !proof.isEmpty()) {
        throw new Rejected("there is nothing to optimise, so there is no value, bound or proof");
      }
      return;
    }
    if (answer.value == null) {
      throw new Rejected("the answer has no o line");
    }
    List<int[]> edges = outline.edges(witness);
    BigDecimal weight = instance.weights().sum(edges);
    if (!instance.affords(weight)) {
      throw new Rejected("the " + outline.noun() + " weighs more than the budget");
    }
    value = countsVertices() ? BigDecimal.valueOf(-cost) : weight;
    if (answer.value.compareTo(value) != 0) {
      // Answers in proof format 1 give the sum of the rounded weights. That one other value passes.
      tolerance = answer.value.subtract(value).abs();
      if (countsVertices()
          || answer.statesItsRounding()
          || answer.value.compareTo(instance.weights().sumOfNearest(edges)) != 0
          || !isTolerable()) {
        throw new Rejected("the o line is wrong: the witness " + describeValue());
      }
    }
  }

  /** Judges the claim that no witness is better than a bound. */
  private Verdict prove(BigDecimal bound, String statement) {
    BigDecimal lead = countsVertices() ? value.subtract(bound) : bound.subtract(value);
    if (lead.compareTo(tolerance) > 0) {
      throw new Rejected("the bound rules out the witness itself");
    }
    if (proof.isEmpty() && outline.witnessesTie()) {
      tolerance = tolerance.max(lead);
      return verified(statement);
    }
    boolean hasProof = !proof.isEmpty();
    Rounding rounding = hasProof ? readHeader() : instance.weights().roundedToNearest();
    Question question = instance.question(rounding);
    long cost = question.cost(witness);
    long limit = cost;
    if (answer.bound != null && countsVertices()) {
      limit = Decimals.clamped(bound.negate().setScale(0, RoundingMode.CEILING));
    } else if (answer.bound != null) {
      limit = rounding.unitsReaching(bound);
    }
    boolean plain = proof.isEmpty() && question.witnessesTie() && limit <= cost;
    if (hasProof && !plain) {
      proof.prove(question.noneUnder(limit, proof));
    } else if (!plain) {
      return Verdict.unproved(
          "the witness is valid, but its optimality or bound comes without a proof");
    }
    if (!countsVertices()) {
      BigDecimal shortfall = bound.subtract(rounding.boundFrom(limit));
      tolerance = tolerance.max(shortfall);
    }
    return isTolerable()
        ? verified(statement)
        : Verdict.unproved(
            "the witness is valid, but the weights are rounded too coarsely to prove the rest");
  }

  private Rounding readHeader() {
    return Header.read(
        proof,
        instance.weights(),
        instance::affords,
        rounding -> instance.question(rounding).digest());
  }

  private boolean isTolerable() {
    return tolerance.scaleByPowerOfTen(TOLERANCE_DIGITS).compareTo(value.abs()) <= 0;
  }

  private Verdict verified(String statement) {
    String within = "a tolerance of " + Decimals.brief(tolerance);
    if (exact && (proof.restsOnChance() || tolerance.signum() > 0)) {
      String flaw = proof.restsOnChance() ? "could be wrong by chance" : "has " + within;
      return Verdict.unproved("no fault was found, but the answer " + flaw);
    }
    return new Verdict(
        Verdict.Kind.VERIFIED, statement + (tolerance.signum() > 0 ? ", within " + within : ""));
  }

  private boolean countsVertices() {
    return outline.objective() == Question.Objective.SIZE;
  }

  private String describeValue() {
    String shown = value.toPlainString();
    return countsVertices() ? "has " + shown + " vertices" : "weighs " + shown;
  }
}
