package org.copse.algebra;

/**
 * GF(2^16) modulo x^16 + x^5 + x^3 + x^2 + 1, the field of the sieve's decision runs. It is large
 * enough that a run seldom misses, and small enough for the {@link Kernel} to hold a product in
 * registers.
 *
 * <p>x generates the units, so single elements multiply by tables of logarithms. The sliced form is
 * the kernel's dual basis: bit i is the top bit of x^i times the element.
 */
public final class Gf16 implements SlicedField {
  private static final int MODULUS = 0x1002d;
  private static final int UNITS = 0xffff;

  public static final Gf16 FIELD = new Gf16();

  private final char[] power = new char[2 * UNITS];
  private final char[] logarithm = new char[UNITS + 1];
  private final LinearMap fromDual;

  private Gf16() {
    int element = 1;
    for (int i = 0; i < UNITS; i++) {
      power[i] = (char) element;
      logarithm[element] = (char) i;
      element = timesX(element);
    }
    System.arraycopy(power, 0, power, UNITS, UNITS);
    fromDual = LinearMap.of(16, this::slice).inverse();
  }

  private static int timesX(int element) {
    return element << 1 ^ (element >> 15) * MODULUS;
  }

  @Override
  public int limbs() {
    return 1;
  }

  @Override
  public int products() {
    return 1;
  }

  @Override
  public long multiply(long a, long b) {
    return a == 0 || b == 0 ? 0 : power[logarithm[(int) a] + logarithm[(int) b]];
  }

  @Override
  public void split(long element, short[] multipliers, int at) {
    multipliers[at] = (short) element;
  }

  @Override
  public long slice(long element) {
    long bits = 0;
    int shifted = (int) element;
    for (int i = 0; i < 16; i++) {
      bits |= (long) (shifted >> 15) << i;
      shifted = timesX(shifted);
    }
    return bits;
  }

  @Override
  public long unslice(long bits) {
    return fromDual.apply(bits);
  }
}
