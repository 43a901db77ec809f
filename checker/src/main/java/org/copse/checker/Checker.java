package org.copse.checker;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Judges answers to one instance. */
public final class Checker {
  private final Instance instance;

  /** Reads a native instance; a malformed one is an {@link IOException}. */
  public Checker(InputStream in) throws IOException {
    try {
      instance = new InstanceReader(new Lines(in)).read();
    } catch (Rejected e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * Judges an answer.
   *
   * @param witnessOnly ignore every claim but the witness and its value
   * @param maxWork the most work that a proof may declare
   */
  public Verdict check(InputStream in, boolean witnessOnly, long maxWork) throws IOException {
    try {
      Answer answer = new Answer(new Lines(in), instance);
      ProofChecker proof = new ProofChecker(answer.proof, maxWork);
      if (answer.hasWitness()) {
        long cost = checkWitness(answer);
        return witnessOnly ? verified("the witness is valid") : checkQuality(answer, cost, proof);
      }
      if (witnessOnly || answer.status.equals("UNKNOWN")) {
        return unproved("the answer has no witness");
      }
      return prove(proof, Claim.NO_LIMIT, "there is no " + instance.question().noun());
    } catch (Rejected e) {
      return new Verdict(Verdict.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (ProofChecker.TooMuchWork e) {
      return unproved("the proof declares more work than --max-work allows");
    } catch (OutOfMemoryError e) {
      return unproved("the check needs a larger heap; raise it with JAVA_OPTS=-Xmx<size>");
    }
  }

  private long checkWitness(Answer answer) {
    long cost = instance.question().cost(answer);
    if (instance.question().objective() == Question.Objective.NONE) {
      if (answer.value != null || answer.bound != null || !answer.proof.isEmpty()) {
        throw new Rejected("there is nothing to optimise, so there is no value, bound or proof");
      }
      return cost;
    }
    if (answer.value == null) {
      throw new Rejected("the answer has no o line");
    }
    if (answer.value.compareTo(instance.value(cost)) != 0) {
      throw new Rejected("the o line is wrong: the witness " + describe(cost));
    }
    return cost;
  }

  private Verdict checkQuality(Answer answer, long cost, ProofChecker proof) {
    if (instance.question().objective() == Question.Objective.NONE) {
      return verified("the " + instance.question().noun() + " is valid");
    }
    String valid = "the " + instance.question().noun() + " is valid, " + describe(cost);
    if (answer.status.equals("OPTIMAL")) {
      return prove(proof, cost, valid + ", and none is better");
    }
    if (answer.bound == null) {
      if (!proof.isEmpty()) {
        throw new Rejected("a proof comes without a claim to prove");
      }
      return verified(valid + ", and nothing more is claimed");
    }
    if (instance.leastCost(answer.bound) > cost) {
      throw new Rejected("the bound rules out the witness itself");
    }
    return prove(proof, instance.leastCost(answer.bound), valid + ", and the bound holds");
  }

  private Verdict prove(ProofChecker proof, long limit, String statement) {
    if (!proof.isEmpty()) {
      Step header = proof.next("proof");
      header.require(header.accept("1"), "this checker reads version 1");
      String digest = HexFormat.of().formatHex(instance.question().digest(), 0, 8);
      header.require(header.accept(digest), "the proof was made for another instance");
      header.end();
      proof.check(instance.question(), limit);
      return verified(statement);
    }
    if (limit == Claim.NO_LIMIT) {
      return unproved("INFEASIBLE comes without a proof");
    }
    return instance.question().witnessesTie()
        ? verified(statement)
        : unproved("the witness is valid, but its optimality or bound comes without a proof");
  }

  private String describe(long cost) {
    String value = instance.value(cost).toPlainString();
    return instance.question().objective() == Question.Objective.SIZE
        ? "has " + value + " vertices"
        : "weighs " + value;
  }

  private static Verdict verified(String reason) {
    return new Verdict(Verdict.Kind.VERIFIED, reason);
  }

  private static Verdict unproved(String reason) {
    return new Verdict(Verdict.Kind.UNPROVED, reason);
  }
}
