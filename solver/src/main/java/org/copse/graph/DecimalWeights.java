package org.copse.graph;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.ShortArrayList;

/**
 * Exact decimals as read, and their conversion to whole numbers of one unit.
 *
 * <p>The unit is the largest power of ten that divides every weight. If a witness could then weigh
 * more than {@link #LARGEST_SUM} units, the unit grows by factors of ten until it cannot, and
 * weights are rounded half to even. The checker follows the same rule.
 */
public final class DecimalWeights {
  /** The difference of two sums within this bound still fits a long. */
  public static final long LARGEST_SUM = 4_000_000_000_000_000_000L;

  private long[] digits = new long[16];
  private final ShortArrayList exponents = new ShortArrayList();
  private final Map<Integer, BigDecimal> longOnes = new HashMap<>();
  private final Map<Integer, Long> largestByExponent = new HashMap<>();
  private int finest = Integer.MAX_VALUE;
  private int lastExponent;
  private long lastLargest;

  /**
   * Weights in units of ten to the exponent, with zeros to spare at the end, and whether any lost
   * digits.
   */
  public record Scaled(long[] units, int exponent, boolean rounded) {}

  /** Adds {@code significand} times ten to the exponent. */
  public void add(long significand, int exponent) {
    while (significand != 0 && significand % 10 == 0) {
      significand /= 10;
      exponent++;
    }
    if (exponents.size() == digits.length) {
      digits = Arrays.copyOf(digits, digits.length + digits.length / 2);
    }
    digits[exponents.size()] = significand;
    exponents.add((short) exponent);
    if (significand != 0 && (exponent != lastExponent || Math.abs(significand) > lastLargest)) {
      finest = Math.min(finest, exponent);
      lastExponent = exponent;
      lastLargest = largestByExponent.merge(exponent, Math.abs(significand), Math::max);
    }
  }

  /** Adds a weight with any number of digits. */
  public void add(BigDecimal weight) {
    BigDecimal stripped = weight.stripTrailingZeros();
    if (stripped.precision() <= 18) {
      add(stripped.unscaledValue().longValueExact(), -stripped.scale());
    } else {
      longOnes.put(exponents.size(), stripped);
      finest = Math.min(finest, -stripped.scale());
      add(0, 0);
    }
  }

  /**
   * Converts all weights, in place and so only once, so that any {@code terms} of them can be
   * added.
   */
  public Scaled scale(int terms) {
    BigDecimal largest = BigDecimal.ZERO;
    for (Map.Entry<Integer, Long> entry : largestByExponent.entrySet()) {
      largest = largest.max(BigDecimal.valueOf(entry.getValue(), -entry.getKey()));
    }
    for (BigDecimal weight : longOnes.values()) {
      largest = largest.max(weight.abs());
    }
    long[] units = digits;
    if (largest.signum() == 0) {
      return new Scaled(units, 0, false);
    }
    int unit = Math.max(finest, largest.precision() - largest.scale() - 19);
    while (round(largest, unit).compareTo(BigDecimal.valueOf(LARGEST_SUM / terms)) > 0) {
      unit++;
    }
    for (int i = 0; i < exponents.size(); i++) {
      int shift = exponents.get(i) - unit;
      if (digits[i] != 0) {
        units[i] =
            shift >= 0
                ? digits[i] * LongMath.pow(10, shift)
                : round(BigDecimal.valueOf(digits[i], -exponents.get(i)), unit).longValueExact();
      }
    }
    for (Map.Entry<Integer, BigDecimal> entry : longOnes.entrySet()) {
      units[entry.getKey()] = round(entry.getValue(), unit).longValueExact();
    }
    return new Scaled(units, unit, unit > finest);
  }

  private static BigDecimal round(BigDecimal weight, int unit) {
    return weight.scaleByPowerOfTen(-unit).setScale(0, RoundingMode.HALF_EVEN);
  }
}
