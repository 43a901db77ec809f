package org.copse.checker.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * A queue of the tokens of one line. A proof can hold tens of millions of numbers, so a token is
 * kept as a long where printing that long gives the same text back.
 */
public final class Arguments {
  /** Every number of so many digits fits a long. */
  private static final int SHORT_DIGITS = 18;

  /** Stands for a token that is kept as text. */
  private static final long TEXT = Long.MIN_VALUE;

  private final Deque<String> texts = new ArrayDeque<>(0);
  private long[] numbers = new long[2];
  private int size;
  private int next;

  public void add(CharSequence token) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, (int) Math.min(size * 3L / 2, Integer.MAX_VALUE));
    }
    numbers[size] = shortValue(token);
    if (numbers[size++] == TEXT) {
      texts.add(token.toString());
    }
  }

  private static long shortValue(CharSequence token) {
    int length = token.length();
    int start = length > 0 && token.charAt(0) == '-' ? 1 : 0;
    if (length == start
        || length - start > SHORT_DIGITS
        || (length > 1 && token.charAt(start) == '0')) {
      return TEXT;
    }
    long value = 0;
    for (int i = start; i < length; i++) {
      int digit = token.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return TEXT;
      }
      value = 10 * value + digit;
    }
    return start == 0 ? value : -value;
  }

  int left() {
    return size - next;
  }

  // The rest speak of the first token that is left, and need there to be one.

  boolean isShortNumber() {
    return numbers[next] != TEXT;
  }

  long shortNumber() {
    return numbers[next];
  }

  String text() {
    return isShortNumber() ? Long.toString(numbers[next]) : texts.element();
  }

  void advance() {
    if (numbers[next++] == TEXT) {
      texts.remove();
    }
  }
}
