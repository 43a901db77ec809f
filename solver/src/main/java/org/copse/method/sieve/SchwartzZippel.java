package org.copse.method.sieve;

/**
 * How sure a "no" of the sieve over GF(2^16) is.
 *
 * <p>A witness's matrix of r is singular with probability under 2/2^16. If it is not, what is left
 * is a polynomial in the other coefficients that is not zero. By the lemma of DeMillo, Lipton,
 * Schwartz and Zippel, one of degree d vanishes at a random point with probability at most d/2^16.
 * Runs are independent, so their bits add up.
 */
public final class SchwartzZippel {
  private static final int FIELD_BITS = 16;

  private SchwartzZippel() {}

  /** Returns a bound on the probability that one run misses a witness. */
  public static double miss(int degree) {
    return (degree + 2.0) / (1 << FIELD_BITS);
  }

  /** Returns the bits of certainty in one "no". */
  public static double bitsPerRun(int degree) {
    return Math.max(1, FIELD_BITS - Math.log(degree + 2.0) / Math.log(2));
  }

  /** Returns the runs that all miss a witness with probability at most 2^-bits. */
  public static int runs(double bits, int degree) {
    return (int) Math.ceil(bits / bitsPerRun(degree));
  }
}
