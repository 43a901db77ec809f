package org.copse.problem.lighttree.garg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.question.Witness;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Garg's pruning phase, which drops each edge that is the only one at a black set, and his picking
 * of exactly k vertices from a chain of black sets.
 *
 * <p>Both are one procedure. On entering a set at some vertex, it goes up through the sets around
 * that vertex and reaches for every sibling that was active, and enters the black sets that lie on
 * the way. Started at a set's heart, that yields what pruning leaves: the set's <em>kernel</em>.
 * Continued along a chain of black sets and cut off at k vertices, it splits the last black set
 * just as Garg does: first the half that it entered, then the other.
 *
 * <p>The slides leave out how to get the factor 2 against every set around the tree, and not only
 * the smallest. Here the tree is picked in the set of highest potential that has a chain.
 */
final class PruneAndPick {
  private final Moats moats;
  private final int k;
  private final Graph forest;

  /** The next vertex on the way to the heart. */
  private final int[] inward;

  private final int[] touched;
  private final int[] chainSize;
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList picked = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList siblings = new IntArrayList();
  private int stamp;
  private int top;

  PruneAndPick(Moats moats, int k) {
    this.moats = moats;
    this.k = k;
    forest = moats.forest();
    inward = new int[moats.n];
    touched = new int[moats.count];
    chainSize = new int[moats.n];
  }

  /** Whether pruning leaves a tree on k vertices or more. */
  boolean leavesLargeTree() {
    return Arrays.stream(moats.largeComponents(k)).anyMatch(set -> pickKernel(set) == k);
  }

  /**
   * Returns a tree from each component whose kernel, with one chain, reaches k vertices. It is
   * taken from the set of highest potential in which the chain does so, since that has the lowest
   * bound.
   */
  List<Witness> fromChains() {
    List<Witness> trees = new ArrayList<>();
    for (int component : moats.largeComponents(k)) {
      if (chainEnd(component) < 0) {
        continue;
      }
      int richest = richestSetWithChain(component);
      int end = chainEnd(richest);
      pickKernel(richest);
      reach(end, k);
      trees.add(tree());
    }
    return trees;
  }

  /** Looks among the sets around a component's heart. The component itself must have a chain. */
  private int richestSetWithChain(int component) {
    int[] around =
        IntStream.iterate(moats.heart(component), set -> set >= 0, set -> moats.parent[set])
            .toArray();
    int low = 0;
    int high = around.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (chainEnd(around[middle]) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int richest = around[low];
    for (int set : Arrays.copyOfRange(around, low, around.length)) {
      if (moats.potential[set].compareTo(moats.potential[richest]) > 0) {
        richest = set;
      }
    }
    return richest;
  }

  /**
   * Returns the trees for the case of swapping edges. An edge that is tight at a potential just
   * higher closes a cycle, and the chain runs out to that edge, over it, and back in.
   */
  List<Witness> fromSwaps(Moats above) {
    List<Witness> trees = new ArrayList<>();
    for (int set = above.n; set < above.count; set++) {
      int u = above.port[above.core[set]];
      int v = above.port[above.sibling[above.core[set]]];
      if (forest.arc(u, v) < 0 && component(u) == component(v) && moats.encloses(component(u), k)) {
        pickKernel(component(u));
        reach(u, k);
        int behind = u;
        for (int w = v; picked.size() < k && touched[w] != stamp; ) {
          int next = inward[w];
          inward[w] = behind;
          behind = w;
          w = next;
        }
        reach(behind, k);
        if (picked.size() == k) {
          trees.add(tree());
        }
      }
    }
    return trees;
  }

  private int component(int v) {
    int set = v;
    while (moats.parent[set] >= 0) {
      set = moats.parent[set];
    }
    return set;
  }

  private Witness tree() {
    int[] vertices = picked.toArray();
    return new Witness(vertices, Arrays.stream(vertices).map(v -> inward[v]).toArray());
  }

  /** Returns a vertex whose chain takes the set's kernel to k vertices, or -1. */
  private int chainEnd(int set) {
    int kernel = pickKernel(set);
    picked.forEach(v -> chainSize[v] = kernel);
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      int before = picked.size();
      reach(v, moats.n);
      for (int j = before; j < picked.size(); j++) {
        chainSize[picked.get(j)] = chainSize[inward[v]] + picked.size() - before;
      }
      if (chainSize[v] >= k) {
        return v;
      }
    }
    return -1;
  }

  /** Starts afresh with a set's kernel, cut off at k vertices, and returns its size. */
  private int pickKernel(int set) {
    stamp++;
    top = set;
    picked.clear();
    members.clear();
    int heart = moats.heart(set);
    members.add(heart);
    inward[heart] = -1;
    for (int i = 0; i < members.size(); i++) {
      int u = members.get(i);
      for (int arc = forest.firstArc(u); arc < forest.endArc(u); arc++) {
        if (forest.weight(arc) <= set && forest.head(arc) != inward[u]) {
          inward[forest.head(arc)] = u;
          members.add(forest.head(arc));
        }
      }
    }
    reach(heart, k);
    return picked.size();
  }

  /** Picks the way out to a vertex and all that it entails, up to so many vertices in all. */
  private void reach(int target, int most) {
    pending.clear();
    pending.add(target);
    while (pending.notEmpty() && picked.size() < most) {
      int v = pending.getLast();
      if (touched[v] == stamp) {
        pending.removeAtIndex(pending.size() - 1);
      } else if (inward[v] >= 0 && touched[inward[v]] != stamp) {
        pending.add(inward[v]);
      } else {
        enter(v);
      }
    }
  }

  /** Enters the largest set around v that has no picked vertex. */
  private void enter(int v) {
    picked.add(v);
    touched[v] = stamp;
    siblings.clear();
    for (int set = v; set != top && touched[moats.parent[set]] != stamp; set = moats.parent[set]) {
      touched[moats.parent[set]] = stamp;
      if (!moats.black.get(moats.sibling[set])) {
        siblings.add(moats.port[moats.sibling[set]]);
      }
    }
    pending.addAll(siblings.reverseThis());
  }
}
