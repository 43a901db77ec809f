package org.copse.method.coloring;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * The colourings of colour coding, after Alon, Yuster and Zwick.
 *
 * <p>Vertices whose colours all differ are distinct. So a dynamic program that looks only for
 * colourful witnesses need remember the set of colours that it has used, and not the vertices. It
 * finds a given witness whenever the colouring happens to make that one colourful.
 *
 * <p>A colour is one bit of a long, and a set of colours is their union.
 */
public final class RandomColorings {
  public static final int MOST_COLORS = Long.SIZE;

  /**
   * More colours than vertices make a trial dearer and likelier to succeed. Hüffner, Wernicke and
   * Zichner found the worst case least at about 1.3 for each vertex.
   */
  private static final int COLORS_FOR_TEN_VERTICES = 13;

  private RandomColorings() {}

  /** Returns the number of colours that suits a witness with so many coloured vertices. */
  public static int colorsFor(int vertices) {
    long roundedUp = ((long) COLORS_FOR_TEN_VERTICES * vertices + 9) / 10;
    return (int) Math.min(MOST_COLORS, Math.max(1, roundedUp));
  }

  /** Returns the chance that so many given vertices all get different colours. */
  public static double chanceOfColorful(int vertices, int colors) {
    double chance = 1;
    for (int taken = 0; taken < vertices; taken++) {
      chance *= (colors - taken) / (double) colors;
    }
    return chance;
  }

  /** Returns the colour of each of n vertices, or the empty set for one that needs none. */
  public static long[] draw(int n, int colors, long seed, IntPredicate needsColor) {
    assert colors >= 1 && colors <= MOST_COLORS : colors;
    SplittableRandom random = new SplittableRandom(seed);
    long[] color = new long[n];
    Arrays.setAll(color, v -> needsColor.test(v) ? 1L << random.nextInt(colors) : 0);
    return color;
  }
}
