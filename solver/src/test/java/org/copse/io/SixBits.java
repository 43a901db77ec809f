package org.copse.io;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** Writes the packed bits of graph6 and its kin. */
final class SixBits {
  private SixBits() {}

  static String sparse6(Drawn g) {
    int width = Integer.toBinaryString(g.n() - 1).length();
    StringBuilder bits = new StringBuilder();
    int current = 0;
    for (int v = 0; v < g.n(); v++) {
      for (int u = 0; u < v; u++) {
        if (!g.weight(u, v).equals("0")) {
          bits.append(v == current ? "0" : v == current + 1 ? "1" : "1" + binary(v, width) + "0");
          bits.append(binary(u, width));
          current = v;
        }
      }
    }
    return ":" + packed(g.n(), bits.toString(), "1");
  }

  static String packed(int n, String body, String padding) {
    String bits = (n < 63 ? binary(n, 6) : "111111" + binary(n, 18)) + body + padding.repeat(5);
    return IntStream.range(0, bits.length() / 6)
        .mapToObj(i -> Character.toString(63 + Integer.parseInt(bits, 6 * i, 6 * i + 6, 2)))
        .collect(joining());
  }

  private static String binary(int value, int width) {
    return Integer.toBinaryString(value | 1 << width).substring(1);
  }
}
