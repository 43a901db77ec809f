package org.copse.algebra;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** A GF(2)-linear map on words of up to 64 bits, applied a byte at a time from tables. */
public final class LinearMap {
  private final long[] images;
  private final long[] table = new long[8 * 256];

  private LinearMap(long[] images) {
    this.images = images;
    for (int i = 0; i < images.length; i++) {
      int bit = 1 << i % 8;
      for (int lower = 0; lower < bit; lower++) {
        table[i / 8 * 256 + bit + lower] = table[i / 8 * 256 + lower] ^ images[i];
      }
    }
  }

  /** Tabulates a function that is linear on words of so many bits. */
  public static LinearMap of(int bits, LongUnaryOperator function) {
    long[] images = new long[bits];
    Arrays.setAll(images, i -> function.applyAsLong(1L << i));
    return new LinearMap(images);
  }

  long apply(long word) {
    long image = 0;
    for (int i = 0; i < 8; i++) {
      image ^= table[i * 256 + (int) (word >>> 8 * i & 255)];
    }
    return image;
  }

  /** Inverts a bijection by Gauss-Jordan elimination. */
  LinearMap inverse() {
    long[] rows = images.clone();
    long[] sources = new long[rows.length];
    Arrays.setAll(sources, i -> 1L << i);
    for (int column = 0; column < rows.length; column++) {
      for (int other = column + 1; (rows[column] >>> column & 1) == 0; other++) {
        rows[column] ^= rows[other];
        sources[column] ^= sources[other];
      }
      for (int row = 0; row < rows.length; row++) {
        if (row != column && (rows[row] >>> column & 1) != 0) {
          rows[row] ^= rows[column];
          sources[row] ^= sources[column];
        }
      }
    }
    return new LinearMap(sources);
  }
}
