package org.copse.checker.rules.longpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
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
 * The rule {@code narrow}: dynamic programming over the tree decomposition that an elimination
 * order gives. Any order is sound, and a good one keeps the tables small.
 *
 * <p>A table covers some edges, and its boundary holds every vertex that they share with the rest.
 * The part of a witness on those edges is the whole witness, or disjoint paths that end on the
 * boundary. So the table keeps, for each {@link PathSystem}, the most edges that such paths have.
 * Each edge starts as a table. To eliminate a vertex, all tables that have it are joined; then no
 * path may end there, and it leaves the boundary. Every witness becomes whole in some join, where
 * it is judged.
 *
 * <p>A path is sought between two added terminals, which are never eliminated: one has an arc to
 * each possible start, and the other an arc from each possible end.
 */
final class DecompositionTables {
  private static final int WIDEST = 12;

  /** The price of making a table, however few rows it has. */
  private static final int TABLE = 8 * Meter.OBJECT;

  /** Vertices go by their place in the order, the terminals last, and a boundary is sorted. */
  private record Table(int[] boundary, Map<PathSystem, Integer> mostEdges) {}

  private record Row(PathSystem paths, int edges) {}

  private final Step step;
  private final LongPathClaim claim;
  private final DeclaredWork work;
  private final Meter meter;
  private final int source;
  private final int sink;

  /** Direction matters unless every arc has a twin; and then too if two twins make a cycle. */
  private final boolean oriented;

  /** The tables that wait at each vertex, which is the first of their boundary. */
  private final Map<Integer, List<Table>> waiting = new HashMap<>();

  DecompositionTables(Step step, LongPathClaim claim, ProofDriver proof) {
    this.step = step;
    this.claim = claim;
    work = proof.declaredWork(step);
    meter = proof.meter();
    source = claim.graph().n();
    sink = source + 1;
    oriented = !claim.graph().isSymmetric() || (claim.cycle() && claim.k() == 2);
  }

  void check() {
    addEdges(readPlaces());
    for (int v = 0; v < claim.graph().n(); v++) {
      Table joined = new Table(new int[] {v}, Map.of(PathSystem.empty(), 0));
      for (Table table : waiting.getOrDefault(v, List.of())) {
        joined = join(joined, table);
      }
      waiting.remove(v);
      putAside(withoutFirstVertex(joined));
    }
  }

  /** Reads the order, and returns each vertex's place in it. */
  private int[] readPlaces() {
    int[] place = new int[claim.graph().n()];
    BitSet listed = new BitSet();
    for (int i = 0; i < place.length; i++) {
      int v = step.index(place.length);
      step.require(!listed.get(v), "a vertex is listed twice");
      listed.set(v);
      place[v] = i;
    }
    return place;
  }

  /** The format fixes the order of the edges, because the work of the joins depends on it. */
  private void addEdges(int[] place) {
    Graph graph = claim.graph();
    for (int v = 0; v < graph.n(); v++) {
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        if (oriented || v < graph.head()[arc]) {
          addEdge(place[v], place[graph.head()[arc]]);
        }
      }
      if (mayBeEnd(v, claim.from())) {
        addEdge(source, place[v]);
      }
      if (mayBeEnd(v, claim.to())) {
        addEdge(place[v], sink);
      }
    }
  }

  private boolean mayBeEnd(int v, int prescribed) {
    return !claim.cycle() && (prescribed == Question.FREE || prescribed == v);
  }

  /** A witness lacks the edge, or has it. */
  private void addEdge(int tail, int head) {
    meter.charge(TABLE);
    int[] boundary = {Math.min(tail, head), Math.max(tail, head)};
    PathSystem edge = PathSystem.edge(tail < head ? 0 : 1, oriented);
    putAside(new Table(boundary, Map.of(PathSystem.empty(), 0, edge, 1)));
  }

  /** A table on the terminals alone can join no further edge, so it is dropped. */
  private void putAside(Table table) {
    if (table.boundary.length > 0 && table.boundary[0] < source) {
      waiting.computeIfAbsent(table.boundary[0], v -> new ArrayList<>()).add(table);
    }
  }

  private Table withoutFirstVertex(Table table) {
    meter.charge(TABLE + rowPrice(table.boundary) * table.mostEdges.size());
    int[] rest = Arrays.copyOfRange(table.boundary, 1, table.boundary.length);
    int[] newIndex = indicesIn(rest, table.boundary);
    Map<PathSystem, Integer> kept = new HashMap<>();
    table.mostEdges.forEach(
        (paths, edges) -> {
          if (!paths.endsAt(0)) {
            kept.merge(paths.renumbered(newIndex), edges, Math::max);
          }
        });
    return new Table(rest, kept);
  }

  private Table join(Table left, Table right) {
    int[] boundary =
        IntStream.concat(Arrays.stream(left.boundary), Arrays.stream(right.boundary))
            .distinct()
            .sorted()
            .toArray();
    step.require(boundary.length <= WIDEST, "a boundary has more than " + WIDEST + " vertices");
    work.spend((long) left.mostEdges.size() * right.mostEdges.size());
    long passPrice = rowPrice(boundary) * (1 + right.mostEdges.size());
    meter.charge(TABLE + passPrice);
    int terminals = setOf(source, boundary) | setOf(sink, boundary);
    Row[][] groups = rowsByRoles(boundary, right);
    long[] roles = new long[groups.length];
    Arrays.setAll(roles, group -> groups[group][0].paths.roles());
    int[] newIndex = indicesIn(boundary, left.boundary);
    Table joined = new Table(boundary, new HashMap<>(2 * left.mostEdges.size()));
    for (Map.Entry<PathSystem, Integer> entry : left.mostEdges.entrySet()) {
      meter.charge(passPrice);
      PathSystem paths =
          boundary.length == newIndex.length ? entry.getKey() : entry.getKey().renumbered(newIndex);
      long clashes = paths.clashes(terminals, oriented);
      int edges = entry.getValue();
      for (int group = 0; group < roles.length; group++) {
        if ((roles[group] & clashes) == 0) {
          for (Row row : groups[group]) {
            unite(paths, row.paths, edges + row.edges, joined);
          }
        }
      }
    }
    return joined;
  }

  /**
   * Stores a union of open paths. One that has a cycle or links the terminals can grow no further:
   * it is a witness if it is of the right kind and has nothing else, and useless otherwise.
   */
  private void unite(PathSystem left, PathSystem right, int edges, Table into) {
    PathSystem union = left.union(right);
    int cycles = left.cyclesWith(right);
    int last = into.boundary.length - 1;
    boolean linksTerminals =
        last > 0 && into.boundary[last - 1] == source && union.links(last - 1, last);
    if (cycles == 0 && !linksTerminals) {
      Integer known = into.mostEdges.get(union);
      if (known == null || known < edges) {
        into.mostEdges.put(union, edges);
      }
    } else if (cycles + union.paths() == 1 && (claim.cycle() || linksTerminals)) {
      int vertices = claim.cycle() ? edges : edges - 1; // The terminals are not the path's.
      if (vertices >= claim.k()) {
        throw step.error("there is such a " + claim.noun());
      }
    }
  }

  /** Returns a table's rows on a wider boundary, in groups that fit the same rows. */
  private static Row[][] rowsByRoles(int[] boundary, Table table) {
    int[] newIndex = indicesIn(boundary, table.boundary);
    Map<Long, List<Row>> groups = new HashMap<>();
    table.mostEdges.forEach(
        (paths, edges) -> {
          Row row = new Row(paths.renumbered(newIndex), edges);
          groups.computeIfAbsent(row.paths.roles(), roles -> new ArrayList<>()).add(row);
        });
    return groups.values().stream().map(rows -> rows.toArray(Row[]::new)).toArray(Row[][]::new);
  }

  /** Returns where each vertex stands in a boundary, or a negative number if it is not there. */
  private static int[] indicesIn(int[] boundary, int[] vertices) {
    int[] indices = new int[vertices.length];
    Arrays.setAll(indices, i -> Arrays.binarySearch(boundary, vertices[i]));
    return indices;
  }

  /** Returns the set that holds the vertex's index in a boundary, if it has one. */
  private static int setOf(int v, int[] boundary) {
    int index = Arrays.binarySearch(boundary, v);
    return index < 0 ? 0 : 1 << index;
  }

  /** Returns the work of renumbering or uniting one row, and of storing the result. */
  private static long rowPrice(int[] boundary) {
    return Meter.OBJECT + 2L * boundary.length;
  }
}
