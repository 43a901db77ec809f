package org.copse.checker.rules.longpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.DeclaredWork;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.copse.checker.read.Question;

/**
 * The dynamic program over a narrow decomposition, which is given as an order of the vertices.
 *
 * <p>A table covers some edges, and holds for each way in which disjoint paths along them can meet
 * its boundary the most edges that they have. Each edge starts as a table. To eliminate a vertex,
 * all tables that have it are joined, and it leaves the boundary. A path gets two more vertices,
 * before its start and after its end, which are never eliminated.
 */
final class DecompositionTables {
  private static final int WIDEST = 12;
  private static final int BITS = 5;

  /** The price of making a table, however few states it has. */
  private static final int TABLE = 8 * Meter.OBJECT;

  // What a boundary vertex is to the paths. An end is END + 2 * its mate, + 1 if its path arrives.
  private static final int UNUSED = 0;
  private static final int INNER = 1;
  private static final int END = 2;

  private final Step step;
  private final LongPathClaim claim;
  private final DeclaredWork work;
  private final Meter meter;
  private final int n;
  private final boolean oriented;

  /** Vertices go by their place in the order, and a boundary is sorted. */
  private record Table(int[] boundary, Map<Long, Integer> mostEdges) {}

  private final List<List<Table>> waiting = new ArrayList<>();

  DecompositionTables(Step step, LongPathClaim claim, ProofDriver proof) {
    this.step = step;
    this.claim = claim;
    work = proof.declaredWork(step);
    meter = proof.meter();
    Graph graph = claim.graph();
    n = graph.n();
    oriented = !graph.isSymmetric() || (claim.cycle() && claim.k() == 2);
    int[] place = new int[n];
    Arrays.fill(place, -1);
    for (int i = 0; i < n; i++) {
      int v = step.index(n);
      step.require(place[v] < 0, "a vertex is listed twice");
      place[v] = i;
      waiting.add(new ArrayList<>());
    }
    for (int v = 0; v < n; v++) {
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        if (oriented || v < graph.head()[arc]) {
          addEdge(place[v], place[graph.head()[arc]]);
        }
      }
      if (!claim.cycle() && (claim.from() == Question.FREE || claim.from() == v)) {
        addEdge(n, place[v]);
      }
      if (!claim.cycle() && (claim.to() == Question.FREE || claim.to() == v)) {
        addEdge(place[v], n + 1);
      }
    }
  }

  private void addEdge(int tail, int head) {
    meter.charge(TABLE);
    int[] state = new int[2];
    link(state, tail < head ? 0 : 1, tail < head ? 1 : 0);
    int[] boundary = {Math.min(tail, head), Math.max(tail, head)};
    waiting.get(boundary[0]).add(new Table(boundary, Map.of(0L, 0, pack(state), 1)));
  }

  void check() {
    for (int v = 0; v < n; v++) {
      Table table = new Table(new int[] {v}, Map.of(0L, 0));
      for (Table other : waiting.set(v, List.of())) {
        table = join(table, other);
      }
      meter.charge(TABLE + statePrice(table.boundary) * table.mostEdges.size());
      int[] rest = Arrays.copyOfRange(table.boundary, 1, table.boundary.length);
      Map<Long, Integer> kept = new HashMap<>();
      for (Map.Entry<Long, Integer> entry : table.mostEdges.entrySet()) {
        if (entry.getKey() % (1 << BITS) < END) {
          kept.merge(
              pack(unpack(entry.getKey(), table.boundary, rest)), entry.getValue(), Math::max);
        }
      }
      if (rest.length > 0 && rest[0] < n) {
        waiting.get(rest[0]).add(new Table(rest, kept));
      }
    }
  }

  private Table join(Table a, Table b) {
    int[] boundary =
        IntStream.concat(Arrays.stream(a.boundary), Arrays.stream(b.boundary))
            .distinct()
            .sorted()
            .toArray();
    step.require(boundary.length <= WIDEST, "a boundary has more than " + WIDEST + " vertices");
    work.spend((long) a.mostEdges.size() * b.mostEdges.size());
    long row = statePrice(boundary) * (1 + b.mostEdges.size());
    meter.charge(TABLE + row);
    IdentityHashMap<int[], Integer> seconds = new IdentityHashMap<>();
    b.mostEdges.forEach((key, edges) -> seconds.put(unpack(key, b.boundary, boundary), edges));
    Map<Long, Integer> joined = new HashMap<>();
    for (Map.Entry<Long, Integer> entry : a.mostEdges.entrySet()) {
      meter.charge(row);
      int[] first = unpack(entry.getKey(), a.boundary, boundary);
      seconds.forEach(
          (second, edges) ->
              combine(first.clone(), second, boundary, entry.getValue() + edges, joined));
    }
    return new Table(boundary, joined);
  }

  /** Returns the work of unpacking or combining one state, and of storing the result. */
  private static long statePrice(int[] boundary) {
    return Meter.OBJECT + 2L * boundary.length;
  }

  /** Adds the paths of the second state to the first. A finished witness is judged, and dropped. */
  private void combine(
      int[] state, int[] second, int[] boundary, int edges, Map<Long, Integer> into) {
    for (int i = 0; i < state.length; i++) {
      boolean sameWay =
          oriented && state[i] >= END && second[i] >= END && (state[i] + second[i]) % 2 == 0;
      boolean crowded = state[i] == INNER || second[i] == INNER || boundary[i] >= n;
      if (state[i] != UNUSED && second[i] != UNUSED && (sameWay || crowded)) {
        return;
      }
    }
    int cycles = 0;
    for (int p = 0; p < state.length; p++) {
      int q = mate(second[p]);
      if (second[p] == INNER) {
        state[p] = INNER;
      } else if (second[p] >= END && (oriented ? second[p] % 2 == 0 : p < q)) {
        int start = state[p] == UNUSED ? p : mate(state[p]);
        int finish = state[q] == UNUSED ? q : mate(state[q]);
        state[p] = INNER;
        state[q] = INNER;
        if (start == q) {
          cycles++;
        } else {
          link(state, start, finish);
        }
      }
    }
    int ends = 0;
    boolean spans = false;
    for (int i = 0; i < state.length; i++) {
      ends += state[i] >= END ? 1 : 0;
      spans |= state[i] >= END && boundary[i] >= n && boundary[mate(state[i])] >= n;
    }
    if (cycles == 0 && !spans) {
      into.merge(pack(state), edges, Math::max);
    } else if (claim.cycle() ? cycles == 1 && ends == 0 : cycles == 0 && ends == 2) {
      step.require(edges - (spans ? 1 : 0) < claim.k(), "there is such a " + claim.noun());
    }
  }

  private void link(int[] state, int start, int finish) {
    state[start] = END + 2 * finish;
    state[finish] = END + 2 * start + (oriented ? 1 : 0);
  }

  private static int mate(int code) {
    return (code - END) / 2;
  }

  private static long pack(int[] state) {
    long key = 0;
    for (int i = 0; i < state.length; i++) {
      key |= (long) state[i] << BITS * i;
    }
    return key;
  }

  /** Returns a state in terms of another boundary, which has all its ends. */
  private static int[] unpack(long key, int[] own, int[] other) {
    int[] state = new int[other.length];
    for (int i = 0; i < own.length; i++) {
      int code = (int) (key >> BITS * i) & (1 << BITS) - 1;
      int at = Arrays.binarySearch(other, own[i]);
      if (at >= 0) {
        state[at] =
            code < END ? code : END + 2 * Arrays.binarySearch(other, own[mate(code)]) + code % 2;
      }
    }
    return state;
  }
}
