package org.copse.problem.path.walks;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copse.graph.Graph;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Reduction;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * The ng-route relaxation: for each vertex, the vertices that a walk does not forget while it is
 * there. The source is Baldacci, Mingozzi and Roberti, "New route relaxation and pricing strategies
 * for the vehicle routing problem".
 *
 * <p>A walk remembers a vertex that it has left for as long as every vertex since has it in its
 * set, and never enters one that it remembers. A path repeats no vertex, so it is such a walk under
 * any sets, and the lightest walk is a lower bound. A set of s vertices multiplies its owner's
 * states by 2^s.
 *
 * <p>The paper fixes each set to the nearest neighbours. Ours start empty and grow along the cycles
 * of the lightest walks, which raises the bound just where it is weak. Instances are immutable.
 */
public final class NgSets {
  /** A vertex with this many has 2^12 states; beyond that, search is the better buy. */
  public static final int LARGEST_SET = 12;

  private static final int[] EMPTY = {};

  private final int[][] sets;

  private NgSets(int[][] sets) {
    this.sets = sets;
  }

  public static NgSets none(int n) {
    int[][] sets = new int[n][];
    Arrays.fill(sets, EMPTY);
    return new NgSets(sets);
  }

  public int[] of(int v) {
    return sets[v];
  }

  /** Returns the states of a table on this graph. */
  public long states() {
    return Arrays.stream(sets).mapToLong(set -> 1L << set.length).sum();
  }

  /** Returns the states and moves of a table on this graph: the work of one of its layers. */
  public long entries(Graph graph) {
    long entries = 0;
    for (int v = 0; v < sets.length; v++) {
      entries += (graph.degree(v) + 1L) << sets[v].length;
    }
    return entries;
  }

  /** Forbids the shortest cycle of each walk that sets of this size can; nothing if none is new. */
  public Optional<NgSets> forbidding(List<int[]> walks, int largest) {
    assert largest <= LARGEST_SET;
    int[][] grown = sets.clone();
    for (int[] walk : walks) {
      forbidShortestCycle(grown, walk, largest);
    }
    return Arrays.equals(grown, sets) ? Optional.empty() : Optional.of(new NgSets(grown));
  }

  /** Makes the cycle's inner vertices remember its first, so that no walk can close it. */
  private static void forbidShortestCycle(int[][] sets, int[] walk, int largest) {
    int start = -1;
    int end = walk.length;
    IntIntHashMap lastSeen = new IntIntHashMap();
    for (int i = 0; i < walk.length; i++) {
      int before = lastSeen.getIfAbsent(walk[i], -1);
      lastSeen.put(walk[i], i);
      if (before >= 0 && i - before < end - start && hasRoom(sets, walk, before, i, largest)) {
        start = before;
        end = i;
      }
    }
    for (int i = start + 1; start >= 0 && i < end; i++) {
      if (!Ints.contains(sets[walk[i]], walk[start]) && sets[walk[i]].length < largest) {
        sets[walk[i]] = Ints.concat(sets[walk[i]], new int[] {walk[start]});
      }
    }
  }

  private static boolean hasRoom(int[][] sets, int[] walk, int start, int end, int largest) {
    for (int i = start + 1; i < end; i++) {
      if (sets[walk[i]].length >= largest && !Ints.contains(sets[walk[i]], walk[start])) {
        return false;
      }
    }
    return true;
  }

  /** Returns these sets on the smaller graph of a reduction. */
  public NgSets through(Reduction<PathQuestion> reduction) {
    int[] index = new int[sets.length];
    Arrays.fill(index, -1);
    int[] original = reduction.originalVertices();
    int[][] kept = new int[original.length][];
    for (int v = 0; v < kept.length; v++) {
      kept[v] = sets[original[v]];
      index[original[v]] = v;
    }
    for (int v = 0; v < kept.length; v++) {
      if (kept[v].length > 0) {
        kept[v] = Arrays.stream(kept[v]).map(u -> index[u]).filter(u -> u >= 0).toArray();
      }
    }
    return new NgSets(kept);
  }

  /** Returns the proof lines that give the sets to the checker. */
  public Proof lines() {
    List<String> lines = new ArrayList<>();
    for (int v = 0; v < sets.length; v++) {
      if (sets[v].length > 0) {
        lines.add(Proof.line("remember " + (v + 1), sets[v]));
      }
    }
    return new Proof(lines);
  }
}
