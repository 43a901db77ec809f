package org.copse.question;

import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A question that stands in for another, with the three maps that carry what is learnt about it
 * back: a witness, a bound and a proof.
 *
 * @param witnessMap makes a witness of the original question from one of this
 * @param boundMap says what no original witness is under, if none here is under its argument
 * @param proofMap makes a proof of that bound from a proof about this question
 */
public record Reduction<Q extends Question>(
    Q question,
    UnaryOperator<Witness> witnessMap,
    LongUnaryOperator boundMap,
    UnaryOperator<Proof> proofMap) {

  /** Returns the reduction that changes nothing. */
  public static <Q extends Question> Reduction<Q> none(Q question) {
    return of(question, witness -> witness, Proof.EMPTY);
  }

  /** Returns the reduction that keeps all bounds, and to which the checker gets by these steps. */
  public static <Q extends Question> Reduction<Q> of(
      Q question, UnaryOperator<Witness> witnessMap, Proof steps) {
    return new Reduction<>(question, witnessMap, bound -> bound, steps::then);
  }

  /**
   * Returns the reduction to a subgraph.
   *
   * @param original maps the subgraph's vertices to the graph's
   * @param limit only witnesses that cost less than this are sure to survive
   */
  public static <Q extends Question> Reduction<Q> toSubgraph(
      Q question, IntUnaryOperator original, Proof steps, long limit) {
    return new Reduction<>(
        question,
        witness -> witness.renamed(original),
        bound -> Math.min(bound, limit),
        steps::then);
  }

  /** Returns this reduction followed by one of its question. */
  public <R extends Question> Reduction<R> then(Reduction<R> next) {
    return new Reduction<>(
        next.question,
        witness -> liftWitness(next.liftWitness(witness)),
        bound -> liftBound(next.liftBound(bound)),
        proof -> liftProof(next.liftProof(proof)));
  }

  public Witness liftWitness(Witness witness) {
    return witnessMap.apply(witness);
  }

  public long liftBound(long bound) {
    return boundMap.applyAsLong(bound);
  }

  public Proof liftProof(Proof proof) {
    return proofMap.apply(proof);
  }

  /** For a reduction to a subgraph, returns the original number of each vertex. */
  public int[] originalVertices() {
    return liftWitness(Witness.path(IntStream.range(0, question.graph().n()).toArray())).vertices();
  }

  /** For a reduction to a subgraph, returns the proof lines that lead there. */
  public Proof steps() {
    return liftProof(Proof.EMPTY);
  }

  /** For a reduction to a subgraph, returns the cost under which every witness survives. */
  public long limit() {
    return liftBound(Question.NONE);
  }
}
