package org.copse.method.sieve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Numbered streams of field elements, from which a circuit takes its coefficients. */
public interface CoefficientStreams {
  /** Returns the first so many elements of a stream. */
  long[] words(int stream, int count);

  /** Returns elements of GF(2^16) that are new with every call. */
  static CoefficientStreams fresh(RandomGenerator random) {
    return (stream, count) -> {
      long[] words = new long[count];
      Arrays.setAll(words, i -> random.nextInt() & 0xffff);
      return words;
    };
  }

  /** Returns the streams that give the same again, for a circuit that asks more than once. */
  default CoefficientStreams remembered() {
    Map<Integer, long[]> known = new HashMap<>();
    return (stream, count) -> known.computeIfAbsent(stream, fresh -> words(stream, count));
  }
}
