package org.copse.checker.proof;

import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** A polynomial that sums to zero over all Boolean points unless a claim is false. */
public interface Polynomial {
  int MOST_LABELS = 62;

  /** The work of one SHA-256 of a short text. */
  int HASH = 48;

  /** Returns the number of its variables, which is also its degree. */
  int labels();

  /** Returns the work of one evaluation, as the proof must declare it. */
  long work();

  /** Returns its value, with the coefficients that this seed gives. */
  long evaluate(byte[] seed, long[] point, Meter meter);

  /** Returns the first words of the numbered stream of hashes that a seed gives. */
  static long[] draw(MessageDigest sha, byte[] seed, int stream, int count, Meter meter) {
    long[] words = new long[count];
    for (int at = 0; at < count; at += 4) {
      meter.charge(HASH);
      sha.update(seed);
      byte[] hash = sha.digest(ByteBuffer.allocate(8).putInt(stream + 1).putInt(at / 4).array());
      ByteBuffer.wrap(hash).asLongBuffer().get(words, at, Math.min(4, count - at));
    }
    return words;
  }

  /** Returns the sum of each coordinate times the word of its index. */
  static long linear(long[] words, long[] point, Meter meter) {
    meter.charge((long) Gf64.PRICE * point.length);
    long sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum ^= Gf64.multiply(words[i], point[i]);
    }
    return sum;
  }

  /** Adds the product of two polynomials in one variable to a third, as far as that reaches. */
  static void addProduct(long[] a, long[] b, long[] into, Meter meter) {
    meter.charge(Meter.OBJECT + a.length);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; a[i] != 0 && j < b.length && i + j < into.length; j++) {
        meter.charge(b[j] == 0 ? 1 : Gf64.PRICE);
        into[i + j] ^= b[j] == 0 ? 0 : Gf64.multiply(a[i], b[j]);
      }
    }
  }
}
