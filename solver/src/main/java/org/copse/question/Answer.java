package org.copse.question;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * What a solve has established. Weights are in the instance's units.
 *
 * @param value the witness's cost, or {@link Question#NONE}
 * @param bound no witness costs less; only with FEASIBLE
 * @param notes the comment lines
 */
public record Answer(
    Status status,
    Witness witness,
    long value,
    OptionalLong bound,
    Proof proof,
    List<String> notes) {

  /** What an answer claims. */
  public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN
  }

  /** Returns the answer that claims nothing. */
  public static Answer unknown(List<String> notes) {
    return new Answer(
        Status.UNKNOWN, Witness.NONE, Question.NONE, OptionalLong.empty(), Proof.EMPTY, notes);
  }

  /** Returns the bare witness, if there is one. */
  public Answer withoutClaims() {
    Status bare = hasWitness() ? Status.FEASIBLE : Status.UNKNOWN;
    return new Answer(bare, witness, value, OptionalLong.empty(), Proof.EMPTY, List.of());
  }

  /** Returns the same answer with one more comment line. */
  public Answer noting(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Answer(status, witness, value, bound, proof, all);
  }

  public boolean hasWitness() {
    return value != Question.NONE;
  }
}
