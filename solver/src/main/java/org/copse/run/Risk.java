package org.copse.run;

/**
 * The share that one search may take of the answer's chance to be wrong.
 *
 * <p>A witness is certain, so a search errs only by a false "no". The user allows the whole answer
 * a chance of 2^-errorBits. Whoever starts several searches, of which any one could spoil the
 * answer, splits its own share among them, and by the union bound the total then holds however deep
 * the searches nest. A search is as sure as {@link #bits} says, and its claim states {@link
 * #stated}, which is about the whole answer.
 *
 * <p>Two kinds of repetition need no split. Among cases of which one holds the witness, only that
 * one can err. And a search that starts again after a false claim runs only when the allowed
 * accident has happened already.
 *
 * @param promised the error bits of the whole answer
 * @param surcharge the share is 2^-surcharge of the whole
 * @param provedLater whether every claim must get a proof before it is printed
 */
public record Risk(int promised, double surcharge, boolean provedLater) {
  /** Before a proof, a first sign of a "no" will do: more would cost more than it saves. */
  private static final int FIRST_SIGN = 4;

  /** A sum-check over GF(2^64) exposes a false claim more surely than this. */
  private static final int PROOF_BITS = 50;

  /** Keeps the rounding of a logarithm from costing a stated bit. */
  private static final double ROUNDING = 1e-9;

  static Risk whole(Settings settings) {
    return new Risk(settings.errorBits(), 0, settings.proof() == Settings.ProofMode.ALWAYS);
  }

  /** Returns the share of a search that must not be wrong by chance at all. */
  public Risk none() {
    return oneOf(Double.POSITIVE_INFINITY);
  }

  /** Returns the share for each of at most so many searches. */
  public Risk oneOf(double count) {
    return new Risk(promised, surcharge + Math.log(Math.max(1, count)) / Math.log(2), provedLater);
  }

  /**
   * Returns the share for the i-th search, from 1, of a series with no known end. The shares
   * 1/(i(i+1)) add up to 1, and cost only about 2 log i bits.
   */
  public Risk inSeries(long i) {
    return oneOf(i * (i + 1.0));
  }

  /** Returns the b for which the search may miss a witness with probability 2^-b. */
  public double bits() {
    double needed = promised + surcharge;
    return provedLater ? Math.min(needed, Math.max(FIRST_SIGN, needed - PROOF_BITS)) : needed;
  }

  /** Returns the error bits of the whole answer, if the search was as sure as {@link #bits}. */
  public int stated() {
    return stated(bits());
  }

  /** Returns the error bits of the whole answer, if the search was this sure. */
  public int stated(double reached) {
    return (int) Math.max(0, reached - surcharge + ROUNDING);
  }
}
