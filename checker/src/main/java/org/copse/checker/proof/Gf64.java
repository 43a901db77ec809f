package org.copse.checker.proof;

/** GF(2^64) modulo x^64 + x^4 + x^3 + x + 1. Bit i is the coefficient of x^i; adding is XOR. */
public final class Gf64 {
  /** The work of one multiplication, which goes bit by bit. */
  public static final int PRICE = 16;

  private Gf64() {}

  public static long multiply(long a, long b) {
    long product = 0;
    for (int bit = 63; bit >= 0; bit--) {
      product = (product << 1) ^ (product >> 63 & 0x1b) ^ (-(b >>> bit & 1) & a);
    }
    return product;
  }

  /** Evaluates a polynomial whose coefficients come lowest first. */
  static long evaluate(long[] coefficients, long at) {
    long value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = multiply(value, at) ^ coefficients[i];
    }
    return value;
  }
}
