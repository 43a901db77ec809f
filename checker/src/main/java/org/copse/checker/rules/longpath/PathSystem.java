package org.copse.checker.rules.longpath;

import org.jspecify.annotations.Nullable;

/**
 * Disjoint paths as a boundary sees them: which of its vertices lie inside a path, and which two
 * are the ends of each. Vertices go by their index in the boundary, and an int is a set of them.
 */
final class PathSystem {
  /** The odd multiplier of Fibonacci hashing. */
  private static final int SPREAD = 0x9e3779b9;

  /** An index in a boundary fits so many bits. */
  private static final int INDEX_BITS = 4;

  private final int inner;
  private final int ends;

  /** The ends at which a path starts; empty where direction is ignored. */
  private final int starts;

  /** An index for each vertex: for an end the other end of its path, and else 0. */
  private final long otherEnds;

  private PathSystem(int inner, int ends, int starts, long otherEnds) {
    this.inner = inner;
    this.ends = ends;
    this.starts = starts;
    this.otherEnds = otherEnds;
  }

  static PathSystem empty() {
    return new PathSystem(0, 0, 0, 0);
  }

  /** Returns one edge on a boundary of its two ends, of which this one is the tail. */
  static PathSystem edge(int tail, boolean oriented) {
    return new PathSystem(0, 0b11, oriented ? 1 << tail : 0, link(0, 1) | link(1, 0));
  }

  private static long link(int end, int otherEnd) {
    return (long) otherEnd << (INDEX_BITS * end);
  }

  private int otherEnd(int v) {
    return (int) (otherEnds >>> (INDEX_BITS * v)) & ((1 << INDEX_BITS) - 1);
  }

  boolean endsAt(int v) {
    return (ends >> v & 1) != 0;
  }

  boolean links(int u, int v) {
    return endsAt(u) && otherEnd(u) == v;
  }

  int paths() {
    return Integer.bitCount(ends) / 2;
  }

  /** Returns this on another boundary. The new index is negative for a vertex that leaves. */
  PathSystem renumbered(int[] newIndex) {
    long moved = 0;
    for (int left = ends; left != 0; left &= left - 1) {
      int v = Integer.numberOfTrailingZeros(left);
      moved |= link(newIndex[v], newIndex[otherEnd(v)]);
    }
    return new PathSystem(
        image(inner, newIndex), image(ends, newIndex), image(starts, newIndex), moved);
  }

  private static int image(int set, int[] newIndex) {
    int image = 0;
    for (int left = set; left != 0; left &= left - 1) {
      int index = newIndex[Integer.numberOfTrailingZeros(left)];
      image |= index < 0 ? 0 : 1 << index;
    }
    return image;
  }

  /** Returns four sets in one word: the inner vertices, the ends, the starts and the other ends. */
  long roles() {
    return packed(inner, ends, starts, ends & ~starts);
  }

  /**
   * Returns the {@link #roles} that a system must lack to <em>fit</em> this one. The two may share
   * only ends, none of them a terminal, and, if direction counts, one path starts at each shared
   * end and the other arrives. Then their union is paths and cycles.
   */
  long clashes(int terminals, boolean oriented) {
    return packed(inner | ends, inner | (ends & terminals), starts, oriented ? ends & ~starts : 0);
  }

  private static long packed(long first, long second, long third, long fourth) {
    return ((first << Short.SIZE | second) << Short.SIZE | third) << Short.SIZE | fourth;
  }

  /** Returns how many cycles the union with a system that fits has. */
  int cyclesWith(PathSystem other) {
    int unseen = ends & other.ends;
    for (int left = ends ^ other.ends; left != 0 && unseen != 0; left &= left - 1) {
      unseen &= ~follow(other, Integer.numberOfTrailingZeros(left));
    }
    int cycles = 0;
    for (; unseen != 0; cycles++) {
      unseen &= ~follow(other, Integer.numberOfTrailingZeros(unseen));
    }
    return cycles;
  }

  /** Returns the paths of the union with a system that fits. */
  PathSystem union(PathSystem other) {
    int joints = ends & other.ends;
    int loose = ends ^ other.ends;
    if (joints == 0) {
      return new PathSystem(
          inner | other.inner, loose, starts | other.starts, otherEnds | other.otherEnds);
    }
    long linked = 0;
    for (int left = loose; left != 0; left &= left - 1) {
      int v = Integer.numberOfTrailingZeros(left);
      linked |= link(v, Integer.numberOfTrailingZeros(follow(other, v) & loose));
    }
    return new PathSystem(
        inner | other.inner | joints, loose, (starts | other.starts) & loose, linked);
  }

  /**
   * Follows the paths of the two systems in turn from an end, until none goes on or it is back.
   * Returns the ends at which it arrived.
   */
  private int follow(PathSystem other, int first) {
    boolean onThis = endsAt(first);
    int reached = 0;
    int v = first;
    do {
      v = (onThis ? this : other).otherEnd(v);
      reached |= 1 << v;
      onThis = !onThis;
    } while (v != first && (onThis ? this : other).endsAt(v));
    return reached;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof PathSystem other
        && inner == other.inner
        && ends == other.ends
        && starts == other.starts
        && otherEnds == other.otherEnds;
  }

  @Override
  public int hashCode() {
    // Small multipliers would make the sets collide, since they are small numbers.
    int sets = (inner * SPREAD + ends) * SPREAD + starts;
    return ((sets * SPREAD + (int) (otherEnds >>> Integer.SIZE)) * SPREAD + (int) otherEnds)
        * SPREAD;
  }
}
