package org.copse.checker.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Exact decimal weights, and the rule that turns them into whole numbers of one unit. */
public final class Decimals {
  /** No witness weighs more units than this, nor fewer than its negative. */
  public static final long LARGEST_SUM = 4_000_000_000_000_000_000L;

  /** How many places from the units digit the leading digit of a sum of weights can lie. */
  public static final int ANSWER_RANGE = 6000;

  private Decimals() {}

  /**
   * Returns the exponent of the finest unit in which any {@code mostEdges} weights can be added.
   */
  static int unitExponent(List<BigDecimal> weights, int mostEdges) {
    BigDecimal largest = BigDecimal.ZERO;
    int finest = Integer.MAX_VALUE;
    for (BigDecimal weight : weights) {
      if (weight.signum() != 0) {
        largest = largest.max(weight.abs());
        finest = Math.min(finest, -weight.scale());
      }
    }
    if (largest.signum() == 0) {
      return 0;
    }
    int exponent = Math.max(finest, magnitude(largest) - 18);
    while (units(largest, exponent, RoundingMode.HALF_EVEN)
            .compareTo(BigDecimal.valueOf(LARGEST_SUM / mostEdges))
        > 0) {
      exponent++;
    }
    return exponent;
  }

  /** Returns a number as a whole count of units of ten to the exponent. */
  static BigDecimal units(BigDecimal number, int exponent, RoundingMode mode) {
    BigDecimal units = number.scaleByPowerOfTen(-exponent);
    if (magnitude(units) < -2) {
      // It rounds like any tiny number of its sign, and a short one spares a long division.
      units = BigDecimal.valueOf(units.signum(), 2);
    }
    return units.scale() <= 0 ? units : units.setScale(0, mode);
  }

  /** Returns a whole number if it is in the range of all sums, and else the next one outside. */
  public static long clamped(BigDecimal units) {
    BigDecimal most = BigDecimal.valueOf(LARGEST_SUM + 1);
    return units.max(most.negate()).min(most).longValueExact();
  }

  /** Returns two digits that are no less than a positive number. */
  public static String brief(BigDecimal number) {
    return number
        .round(new MathContext(2, RoundingMode.UP))
        .stripTrailingZeros()
        .toString()
        .replace('E', 'e');
  }

  /** Returns how many places the leading digit lies to the left of the units digit. */
  public static int magnitude(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
