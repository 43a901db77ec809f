package org.copse.checker.rules.lighttree;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;
import org.copse.checker.rules.subtree.UnionFind;

/**
 * Garg's bound, from moats around nested sets of vertices.
 *
 * <p>Every vertex brings the same potential. A set's potential is that of its vertices less the
 * moats of all smaller sets inside it. If no set outspends its potential and no edge crosses more
 * moat than it weighs, a tree whose smallest enclosing set is O weighs at least k vertices'
 * potential less that of O. Sets that hold the root may outspend, since the tree meets them all.
 */
final class Moats {
  /** The price of the few sums of large numbers that a vertex or an arc takes. */
  private static final int LARGE_SUMS = 3 * Meter.OBJECT;

  private final Step step;
  private final LightTreeClaim claim;
  private final int n;
  private final long limit;
  private final int shift;
  private final BigInteger perVertex;
  private final UnionFind partition;

  // The sets: first the single vertices, then one for each merge, then the whole graph.
  private final BigInteger[] moat;
  private final BigInteger[] potential;
  private final int[] parent;
  private final int[] size;
  private final BitSet rooted = new BitSet();
  private int count;

  Moats(Step step, LightTreeClaim claim, ProofDriver proof) {
    this.step = step;
    this.claim = claim;
    step.require(claim.k() > 1, "it needs k of at least 2");
    n = claim.graph().n();
    limit = step.number(claim.limit(), Long.MAX_VALUE);
    shift = (int) step.number(0, 62);
    perVertex = step.largeNumber();
    proof.meter().charge(LARGE_SUMS * claim.graph().size());
    partition = new UnionFind(n);
    moat = new BigInteger[2 * n];
    potential = new BigInteger[2 * n];
    parent = new int[2 * n];
    size = new int[2 * n];
    Arrays.fill(parent, 2 * n - 1);
    int[] setOf = IntStream.range(0, n).toArray();
    for (int v = 0; v < n; v++) {
      add(step, perVertex, 1, v == claim.root());
    }
    while (proof.nextIs("merge")) {
      Step line = proof.next();
      while (line.hasArgument()) {
        int u = line.index(n);
        int v = line.index(n);
        int a = setOf[partition.find(u)];
        int b = setOf[partition.find(v)];
        line.require(partition.join(u, v), "two vertices are in one set already");
        parent[a] = count;
        parent[b] = count;
        setOf[partition.find(u)] = count;
        add(line, left(a).add(left(b)), size[a] + size[b], rooted.get(a) || rooted.get(b));
      }
    }
  }

  private void add(Step line, BigInteger brought, int vertices, boolean holdsRoot) {
    moat[count] = line.largeNumber();
    potential[count] = brought;
    size[count] = vertices;
    rooted.set(count, holdsRoot);
    line.require(holdsRoot || left(count).signum() >= 0, "a set outspends its potential");
    count++;
  }

  private BigInteger left(int set) {
    return potential[set].subtract(moat[set]);
  }

  /** Keeps the edges inside the sets that could still enclose a tree under the limit. */
  LightTreeClaim reduce() {
    int whole = 2 * n - 1;
    BigInteger[] around = new BigInteger[2 * n]; // The moats of a set and of all that hold it.
    around[whole] = BigInteger.ZERO;
    BigInteger unspent = BigInteger.ZERO;
    BitSet open = new BitSet();
    for (int set = count - 1; set >= 0; set--) {
      around[set] = around[parent[set]].add(moat[set]);
      unspent = parent[set] == whole ? unspent.add(left(set)) : unspent;
      boolean encloses =
          size[set] >= claim.k() && (claim.root() == Question.FREE || rooted.get(set));
      open.set(set, open.get(parent[set]) || (encloses && isUnder(potential[set])));
    }
    step.require(count == whole || !isUnder(unspent), "the bound is under the limit");
    Graph graph = claim.graph();
    int[] tails = graph.tails();
    BitSet kept = new BitSet();
    for (int arc = 0; arc < tails.length; arc++) {
      int join = partition.joinedAt(tails[arc], graph.head()[arc]);
      int set = join == UnionFind.NEVER ? whole : n + join;
      BigInteger crossed =
          around[tails[arc]].add(around[graph.head()[arc]]).subtract(around[set].shiftLeft(1));
      step.require(
          crossed.compareTo(BigInteger.valueOf(graph.weight()[arc]).shiftLeft(shift)) <= 0,
          "an edge crosses more moat than it weighs");
      kept.set(arc, open.get(set));
    }
    return claim.on(graph.withArcs(kept::get));
  }

  /** Whether a set of this potential allows a tree under the limit. */
  private boolean isUnder(BigInteger enclosing) {
    BigInteger bound = perVertex.multiply(BigInteger.valueOf(claim.k())).subtract(enclosing);
    return bound.compareTo(BigInteger.valueOf(limit - 1).shiftLeft(shift)) <= 0;
  }
}
