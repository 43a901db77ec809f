package org.copse.algebra;

/**
 * GF(2^64) modulo x^64 + x^4 + x^3 + x + 1, the field of proofs, where a forger may try many
 * hashes. It is sliced as two quadratic extensions of GF(2^16).
 *
 * <p>Each extension has the self-dual basis {a, a + 1} for some a of trace 1. There a product by m
 * is a symmetric matrix: limb i becomes m_i v_i + m_2 (v_0 + v_1), where m_0, m_1 and m_2 are the
 * traces of m times a, a + 1 and a (a + 1). Nested, that is nine kernel products and no constants:
 * product 3i + j takes the limbs 2i + j, with an index of 2 standing for the sum over 0 and 1.
 */
public final class Gf64 implements SlicedField {
  public static final Gf64 FIELD = new Gf64();

  private final LinearMap toSliced;
  private final LinearMap fromSliced;

  /** Four multipliers to a map. */
  private final LinearMap[] toMultipliers = new LinearMap[3];

  private Gf64() {
    // Find an element outside GF(2^32), and one of GF(2^32) outside GF(2^16). Divided by its
    // trace, each has trace 1 and gives the basis of one extension.
    long upper = 2;
    while (conjugate(upper, 32) == upper) {
      upper++;
    }
    long inMiddle = upper ^ conjugate(upper, 32);
    long seed = 3;
    while (conjugate(norm32(seed), 16) == norm32(seed)) {
      seed++;
    }
    long lower = norm32(seed);
    long[] outer = withPartners(multiply(upper, invert(inMiddle)));
    long[] inner = withPartners(multiply(lower, invert(lower ^ conjugate(lower, 16))));
    long root = rootOfSmallModulus();

    // Bit i of the limbs stands for a product of one element from each of the three bases.
    LinearMap toLimbs =
        LinearMap.of(
                64,
                bit -> {
                  int i = Long.numberOfTrailingZeros(bit);
                  return multiply(multiply(outer[i / 32], inner[i / 16 % 2]), power(root, i % 16));
                })
            .inverse();
    toSliced = LinearMap.of(64, element -> sliceLimbs(toLimbs.apply(element)));
    fromSliced = toSliced.inverse();
    for (int map = 0; map < 3; map++) {
      int first = 4 * map;
      toMultipliers[map] =
          LinearMap.of(
              64,
              element -> {
                long packed = 0;
                for (int p = first; p < Math.min(9, first + 4); p++) {
                  long limbs =
                      toLimbs.apply(multiply(element, multiply(outer[p / 3], inner[p % 3])));
                  long trace = (limbs ^ limbs >>> 16 ^ limbs >>> 32 ^ limbs >>> 48) & 0xffff;
                  packed |= trace << 16 * (p - first);
                }
                return packed;
              });
    }
  }

  /** Returns the basis {a, a + 1}, and then the product of the two. */
  private long[] withPartners(long a) {
    return new long[] {a, a ^ 1, multiply(a, a ^ 1)};
  }

  private static long sliceLimbs(long limbs) {
    long bits = 0;
    for (int shift = 0; shift < 64; shift += 16) {
      bits |= Gf16.FIELD.slice(limbs >>> shift & 0xffff) << shift;
    }
    return bits;
  }

  /** Finds the element of the subfield that plays the x of {@link Gf16}. */
  private long rootOfSmallModulus() {
    long generator = multiply(norm32(2), conjugate(norm32(2), 16));
    for (long z = generator; ; z = multiply(z, generator)) {
      long square = multiply(z, z);
      long cube = multiply(square, z);
      if ((conjugate(square, 3) ^ multiply(square, cube) ^ cube ^ square) == 1) {
        return z;
      }
    }
  }

  /** Returns the norm, which lies in GF(2^32). */
  private long norm32(long a) {
    return multiply(a, conjugate(a, 32));
  }

  /** Returns a to the power 2^squarings. */
  private long conjugate(long a, int squarings) {
    for (int i = 0; i < squarings; i++) {
      a = multiply(a, a);
    }
    return a;
  }

  private long power(long base, long unsignedExponent) {
    long result = 1;
    for (long rest = unsignedExponent; rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, base);
      base = multiply(base, base);
    }
    return result;
  }

  public long invert(long a) {
    return power(a, -2);
  }

  @Override
  public long multiply(long a, long b) {
    // Karatsuba on the halves, and then the modulus folds the high word down.
    long low = carryless(a & 0xffffffffL, b & 0xffffffffL);
    long high = carryless(a >>> 32, b >>> 32);
    long middle =
        carryless((a ^ a >>> 32) & 0xffffffffL, (b ^ b >>> 32) & 0xffffffffL) ^ low ^ high;
    high ^= middle >>> 32;
    high ^= high >>> 63 ^ high >>> 61 ^ high >>> 60;
    return low ^ middle << 32 ^ high ^ high << 1 ^ high << 3 ^ high << 4;
  }

  /** Multiplies 32-bit polynomials with integer products whose carries fall into unused bits. */
  private static long carryless(long a, long b) {
    long every4th = 0x1111111111111111L;
    long product = 0;
    for (int phase = 0; phase < 4; phase++) {
      long sum = 0;
      for (int i = 0; i < 4; i++) {
        sum ^= (a & every4th << i) * (b & every4th << (phase - i & 3));
      }
      product |= sum & every4th << phase;
    }
    return product;
  }

  @Override
  public int limbs() {
    return 4;
  }

  @Override
  public int products() {
    return 9;
  }

  @Override
  public void split(long element, short[] multipliers, int at) {
    long packed = 0;
    for (int product = 0; product < 9; product++) {
      packed = product % 4 == 0 ? toMultipliers[product / 4].apply(element) : packed >>> 16;
      multipliers[at + product] = (short) packed;
    }
  }

  @Override
  public long slice(long element) {
    return toSliced.apply(element);
  }

  @Override
  public long unslice(long bits) {
    return fromSliced.apply(bits);
  }

  /** Evaluates a polynomial whose coefficients come lowest first. */
  public long evaluate(long[] coefficients, long at) {
    long value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = multiply(value, at) ^ coefficients[i];
    }
    return value;
  }

  /** Returns the polynomial that has {@code values[i]} at the element i, by Newton's method. */
  public long[] interpolate(long[] values) {
    long[] coefficients = values.clone();
    int last = values.length - 1;
    for (int order = 1; order <= last; order++) {
      for (int i = last; i >= order; i--) {
        coefficients[i] = multiply(coefficients[i] ^ coefficients[i - 1], invert(i ^ (i - order)));
      }
    }
    for (int node = last - 1; node >= 0; node--) {
      for (int i = node; i < last; i++) {
        coefficients[i] ^= multiply(coefficients[i + 1], node);
      }
    }
    return coefficients;
  }
}
