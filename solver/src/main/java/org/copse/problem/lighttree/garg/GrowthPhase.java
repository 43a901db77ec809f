package org.copse.problem.lighttree.garg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.copse.question.Question;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The modified growth of Goemans and Williamson: every set that has potential left spends it on a
 * moat around itself, and two sets merge when an edge between them is all moat. The root's set
 * never runs out.
 *
 * <p>An edge's event is the earliest time at which it can be tight, so it is only looked at then.
 * If an end is black by then, the edge also waits there until that set is active again. A set is
 * <em>black</em> once its potential is spent. A phase takes O(m log n) operations as a rule, and
 * O(nm log n) at worst.
 */
final class GrowthPhase {
  private static final int EVENTS_PER_POLL = 1024;

  private final PerturbedWeights weights;
  private final Moats moats;
  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private final BigInteger[] born;
  private final int[] version;

  // Each component has a leader, which keeps its set, its waiting edges and the moats inside it.
  private final int[] leader;
  private final int[] nextMember;
  private final int[] setOf;
  private final @Nullable LongArrayList[] waiting;
  private final BigInteger[] commonMoat;

  /** The moats around each vertex inside its set, less its leader's common part. */
  private final BigInteger[] ownMoat;

  private BigInteger now = BigInteger.ZERO;
  private int active;

  /** An edge may be tight, or, for the complement of a set's number, a set may be spent. */
  private record Event(BigInteger time, double roughTime, int subject, int version)
      implements Comparable<Event> {
    Event(BigInteger time, int subject, int version) {
      this(time, time.doubleValue(), subject, version);
    }

    @Override
    public int compareTo(Event other) {
      int order = Double.compare(roughTime, other.roughTime);
      return order != 0 ? order : time.compareTo(other.time);
    }
  }

  private GrowthPhase(PerturbedWeights weights, BigInteger perVertex) {
    this.weights = weights;
    int n = weights.n;
    moats = new Moats(n, perVertex);
    born = new BigInteger[2 * n];
    version = new int[weights.weight.length];
    leader = IntStream.range(0, n).toArray();
    nextMember = leader.clone();
    setOf = leader.clone();
    waiting = new LongArrayList[n];
    commonMoat = new BigInteger[n];
    Arrays.fill(born, BigInteger.ZERO);
    Arrays.fill(commonMoat, BigInteger.ZERO);
    ownMoat = commonMoat.clone();
    for (int v = 0; v < n; v++) {
      moats.potential[v] = perVertex.add(weights.bonus[v]);
    }
    if (weights.root != Question.FREE) {
      moats.rooted.set(weights.root);
    }
    active = n;
  }

  /** Grows moats in a connected graph with at least one edge. */
  static Moats run(PerturbedWeights weights, BigInteger perVertex, Run run) {
    GrowthPhase phase = new GrowthPhase(weights, perVertex);
    phase.queueVertex(0);
    phase.queueEdge(0);
    Moats moats = phase.moats;
    for (int step = 0; phase.active > 0 && moats.count < 2 * weights.n - 1; step++) {
      if (step % EVENTS_PER_POLL == 0) {
        run.poll();
      }
      phase.handle(phase.events.remove());
    }
    for (int set = 0; set < moats.count; set++) {
      if (moats.parent[set] < 0) {
        moats.moat[set] = phase.moat(set);
      }
    }
    return moats;
  }

  /** The first events of vertices and of edges are in order, so each queues the next. */
  private void queueVertex(int v) {
    if (v < weights.n) {
      events.add(new Event(moats.potential[v], ~v, 0));
    }
  }

  private void queueEdge(int edge) {
    if (edge < version.length) {
      events.add(new Event(weights.weight[edge].shiftRight(1), edge, 0));
    }
  }

  private void handle(Event event) {
    now = event.time;
    if (event.subject < 0) {
      int set = ~event.subject;
      queueVertex(set + 1);
      if (moats.parent[set] < 0 && !moats.rooted.get(set)) {
        moats.black.set(set);
        active--;
      }
    } else if (event.version == version[event.subject]) {
      if (version[event.subject]++ == 0) {
        queueEdge(event.subject + 1);
      }
      examine(event.subject);
    }
  }

  private BigInteger moat(int set) {
    return moats.black.get(set) ? moats.potential[set] : now.subtract(born[set]);
  }

  /** Returns the sum of the moats around a vertex. */
  private BigInteger radius(int v) {
    return ownMoat[v].add(commonMoat[leader[v]]).add(moat(setOf[leader[v]]));
  }

  /** Merges the ends of a tight edge, or else queues the time when it may next be tight. */
  private void examine(int edge) {
    int u = weights.tail[edge];
    int v = weights.head[edge];
    if (leader[u] == leader[v]) {
      return;
    }
    int rate = rateOrWait(leader[u], edge) + rateOrWait(leader[v], edge);
    if (rate > 0) {
      BigInteger delay =
          weights.weight[edge].subtract(radius(u)).subtract(radius(v)).shiftRight(rate - 1);
      if (delay.signum() > 0) {
        events.add(new Event(now.add(delay), edge, version[edge]));
      } else {
        active -= rate - 1;
        boolean larger = moats.size[setOf[leader[u]]] >= moats.size[setOf[leader[v]]];
        merge(larger ? u : v, larger ? v : u);
      }
    }
  }

  /** Returns how fast a component's moat grows. If it does not, the edge waits there. */
  private int rateOrWait(int component, int edge) {
    if (!moats.black.get(setOf[component])) {
      return 1;
    }
    LongArrayList sleepers = waiting[component];
    if (sleepers == null) {
      sleepers = new LongArrayList(2);
      waiting[component] = sleepers;
    }
    sleepers.add((long) edge << 32 | version[edge]);
    return 0;
  }

  /** Merges the component of v into that of u, which is no smaller. */
  private void merge(int u, int v) {
    int large = leader[u];
    int small = leader[v];
    close(large);
    close(small);
    BigInteger difference = commonMoat[small].subtract(commonMoat[large]);
    for (int w = small; leader[w] == small; w = nextMember[w]) {
      leader[w] = large;
      ownMoat[w] = ownMoat[w].add(difference);
    }
    int after = nextMember[large];
    nextMember[large] = nextMember[small];
    nextMember[small] = after;
    int set = moats.merge(setOf[large], u, setOf[small], v);
    setOf[large] = set;
    born[set] = now;
    if (!moats.rooted.get(set)) {
      events.add(new Event(now.add(moats.potential[set]), ~set, 0));
    }
  }

  /** Ends the moat of a component's set, and wakes the edges that wait there. */
  private void close(int component) {
    int set = setOf[component];
    moats.moat[set] = moat(set);
    commonMoat[component] = commonMoat[component].add(moats.moat[set]);
    LongArrayList sleepers = waiting[component];
    waiting[component] = null;
    for (int i = 0; sleepers != null && i < sleepers.size(); i++) {
      int edge = (int) (sleepers.get(i) >>> 32);
      if ((int) sleepers.get(i) == version[edge]) {
        events.add(new Event(now, edge, ++version[edge]));
      }
    }
  }
}
