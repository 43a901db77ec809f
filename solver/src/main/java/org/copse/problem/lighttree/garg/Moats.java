package org.copse.problem.lighttree.garg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;

/**
 * What a growth phase leaves: nested sets, the moat around each, and the tight edges between them.
 * The sets 0..n-1 are the vertices, and each later one is the merger of two before it.
 */
final class Moats {
  final int n;
  final BigInteger perVertex;

  /** The set that each went into, or -1. */
  final int[] parent;

  /** The set that each merged with. */
  final int[] sibling;

  /** One of the two sets that a merger came from: an active one, and the root's if it has it. */
  final int[] core;

  /** Each set's end of the tight edge that joins it to its sibling. */
  final int[] port;

  final int[] size;
  final BigInteger[] moat;

  /** What each set had to spend when it formed. */
  final BigInteger[] potential;

  /** The sets that ran out of potential. */
  final BitSet black = new BitSet();

  final BitSet rooted = new BitSet();
  int count;

  Moats(int n, BigInteger perVertex) {
    this.n = n;
    this.perVertex = perVertex;
    parent = new int[2 * n];
    sibling = new int[2 * n];
    core = new int[2 * n];
    port = new int[2 * n];
    size = new int[2 * n];
    moat = new BigInteger[2 * n];
    potential = new BigInteger[2 * n];
    Arrays.fill(parent, -1);
    Arrays.fill(size, 1);
    count = n;
  }

  /** Records that the tight edge uv joins the sets a and b, and returns their merger. */
  int merge(int a, int u, int b, int v) {
    parent[a] = count;
    parent[b] = count;
    sibling[a] = b;
    sibling[b] = a;
    port[a] = u;
    port[b] = v;
    core[count] = black.get(a) || rooted.get(b) ? b : a;
    size[count] = size[a] + size[b];
    potential[count] = potential[a].subtract(moat[a]).add(potential[b]).subtract(moat[b]);
    rooted.set(count, rooted.get(a) || rooted.get(b));
    return count++;
  }

  /** Whether a set could hold a tree on k vertices. */
  boolean encloses(int set, int k) {
    return size[set] >= k && (rooted.isEmpty() || rooted.get(set));
  }

  /** Returns the final components that could. */
  int[] largeComponents(int k) {
    return IntStream.range(0, count).filter(set -> parent[set] < 0 && encloses(set, k)).toArray();
  }

  /** Returns a vertex of a set that no pruning removes. */
  int heart(int set) {
    int inner = set;
    while (inner >= n) {
      inner = core[inner];
    }
    return inner;
  }

  /** Returns the tight edges, each with the number of the set that it formed as its weight. */
  Graph forest() {
    GraphBuilder forest = new GraphBuilder();
    for (int set = n; set < count; set++) {
      forest.add(port[core[set]], port[sibling[core[set]]], set, false);
    }
    return forest.build(n, false);
  }
}
