package org.copse.checker.rules.longpath;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint paths as a boundary sees them: which of its vertices lie inside a path, and which two
 * are the ends of each. Vertices go by their index in the boundary, and an int is a set of them.
 */
final class PathSystem {
  /** The odd multiplier of Fibonacci hashing. */
  private static final int SPREAD = 0x9e3779b9;

  private final int inner;
  private final int ends;

  /** The ends at which a path starts; empty where direction is ignored. */
  private final int starts;

  /** For each end the other end of its path, and 0 for every other vertex. */
  private final byte[] otherEnd;

  private PathSystem(int inner, int ends, int starts, byte[] otherEnd) {
    this.inner = inner;
    this.ends = ends;
    this.starts = starts;
    this.otherEnd = otherEnd;
  }

  static PathSystem empty(int boundarySize) {
    return new PathSystem(0, 0, 0, new byte[boundarySize]);
  }

  /** Returns one edge on a boundary of its two ends, of which this one is the tail. */
  static PathSystem edge(int tail, boolean oriented) {
    return new PathSystem(0, 0b11, oriented ? 1 << tail : 0, new byte[] {1, 0});
  }

  boolean endsAt(int v) {
    return (ends >> v & 1) != 0;
  }

  boolean links(int u, int v) {
    return endsAt(u) && otherEnd[u] == v;
  }

  int paths() {
    return Integer.bitCount(ends) / 2;
  }

  /** Returns this on another boundary. The new index is negative for a vertex that leaves. */
  PathSystem renumbered(int[] newIndex, int boundarySize) {
    byte[] moved = new byte[boundarySize];
    for (int v = 0; v < newIndex.length; v++) {
      if (endsAt(v)) {
        moved[newIndex[v]] = (byte) newIndex[otherEnd[v]];
      }
    }
    return new PathSystem(
        image(inner, newIndex), image(ends, newIndex), image(starts, newIndex), moved);
  }

  private static int image(int set, int[] newIndex) {
    int image = 0;
    for (int v = 0; v < newIndex.length; v++) {
      if ((set >> v & 1) != 0 && newIndex[v] >= 0) {
        image |= 1 << newIndex[v];
      }
    }
    return image;
  }

  /**
   * Whether the two share only ends, none of them a terminal, and, if direction counts, one path
   * starts at each shared end and the other arrives. Then their union is paths and cycles.
   */
  boolean fits(PathSystem other, int terminals, boolean oriented) {
    int joints = ends & other.ends;
    int shared = (inner | ends) & (other.inner | other.ends);
    return shared == joints
        && (joints & terminals) == 0
        && (!oriented || ((starts ^ other.starts) & joints) == joints);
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
    byte[] linked = new byte[otherEnd.length];
    for (int left = loose; left != 0; left &= left - 1) {
      int v = Integer.numberOfTrailingZeros(left);
      linked[v] = (byte) Integer.numberOfTrailingZeros(follow(other, v) & loose);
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
      v = (onThis ? this : other).otherEnd[v];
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
        && Arrays.equals(otherEnd, other.otherEnd);
  }

  @Override
  public int hashCode() {
    // Small multipliers would make the sets collide, since they are small numbers.
    int sets = (inner * SPREAD + ends) * SPREAD + starts;
    return sets * SPREAD + Arrays.hashCode(otherEnd);
  }
}
