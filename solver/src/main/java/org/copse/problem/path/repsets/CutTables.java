package org.copse.problem.path.repsets;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.copse.graph.Graph;
import org.copse.method.repsets.Representatives;
import org.copse.method.repsets.SetFamily;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Solves one instance of Cut k-Path (Tsur, section 4.1): table M over L and R for the short pieces,
 * in the order of the permutation, and then table K over R alone for the long one.
 *
 * <p>Unlike in the paper's recurrences, a set is extended only by a vertex that it lacks, and in K
 * a set's L part counts for nothing: it is carried only so that the path can be read off.
 */
final class CutTables {
  /** The last vertex of a cell between two pieces, whose sets go on from the next joint. */
  private static final int AT_JOINT = -1;

  private final Graph graph;
  private final Cut cut;
  private final int[] joints;
  private final Representatives representatives;
  private final Run run;

  /** A cell of M or K at one step: how many vertices of its sets lie in L, and the last one. */
  private record Cell(int left, int vertex) {}

  /** Takes V_e, the ends of the pieces in the order of the path. */
  CutTables(Graph graph, Cut cut, int[] joints, Representatives representatives, Run run) {
    this.graph = graph;
    this.cut = cut;
    this.joints = joints;
    this.representatives = representatives;
    this.run = run;
  }

  /** Returns the lightest path that fits the partition and the order of the short pieces. */
  Optional<int[]> solve(IntPredicate inLeft, List<Integer> order) {
    Map<Cell, SetFamily> table = Map.of(new Cell(0, AT_JOINT), SetFamily.seed());
    int size = 0;
    for (int i = 0; i <= cut.pieces() && !table.isEmpty(); i++) {
      int piece = i < cut.pieces() ? order.get(i) : i;
      for (int step = 0; step < cut.sizeOf(piece); step++) {
        table = extend(table, joints[piece], ++size, inLeft);
      }
      table = finish(table, joints[piece + 1], Math.min(i + 1, cut.pieces()));
    }
    return table.values().stream()
        .findFirst()
        .map(sets -> assemble(sets.set(sets.lightestFirst()[0]), order));
  }

  /** Adds a vertex after each cell's last, or after the joint where a piece begins. */
  private Map<Cell, SetFamily> extend(
      Map<Cell, SetFamily> table, int joint, int size, IntPredicate inLeft) {
    boolean inTableK = size > cut.shortCount();
    Map<Cell, SetFamily> next = new LinkedHashMap<>();
    double sets = 0;
    for (Map.Entry<Cell, SetFamily> entry : table.entrySet()) {
      int u = entry.getKey().vertex == AT_JOINT ? joint : entry.getKey().vertex;
      sets += (1.0 + graph.degree(u)) * entry.getValue().count();
      run.requireMemory(
          "a table of cut-path", Representatives.COPIES_WHILE_JUDGED * SetFamily.bytes(sets, size));
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.head(arc);
        int left = entry.getKey().left + (inLeft.test(v) ? 1 : 0);
        boolean fits =
            left <= cut.leftCount()
                && (inTableK || size - left <= cut.shortCount() - cut.leftCount());
        if (fits && !Ints.contains(joints, v)) {
          next.computeIfAbsent(new Cell(left, v), cell -> new SetFamily(size))
              .addExtended(entry.getValue(), v, graph.weight(arc));
        }
      }
    }
    next.values().removeIf(family -> family.count() == 0);
    next.replaceAll((cell, family) -> prune(family, cell, inLeft));
    return next;
  }

  /** The obstacle is what the path has yet to take: from L and R in table M, and from R in K. */
  private SetFamily prune(SetFamily family, Cell cell, IntPredicate inLeft) {
    int rightToCome = cut.rightCount() - (family.size() - cell.left);
    if (family.size() > cut.shortCount()) {
      return representatives
          .keep(family, v -> inLeft.test(v) ? Representatives.IGNORED : 0, rightToCome)
          .family();
    }
    int leftToCome = cut.leftCount() - cell.left;
    return representatives
        .keep(family, v -> inLeft.test(v) ? 0 : 1, leftToCome, rightToCome)
        .family();
  }

  /** Ends a piece. The first {@code done} pieces must hold their share of L: property 6. */
  private Map<Cell, SetFamily> finish(Map<Cell, SetFamily> table, int end, int done) {
    Map<Cell, SetFamily> next = new LinkedHashMap<>();
    table.forEach(
        (cell, family) -> {
          int arc = graph.arc(cell.vertex, end);
          if (arc >= 0 && cell.left * cut.pieces() >= done * cut.leftCount()) {
            next.computeIfAbsent(new Cell(cell.left, AT_JOINT), key -> new SetFamily(family.size()))
                .addAll(family, graph.weight(arc));
          }
        });
    return next;
  }

  /** Puts the inner vertices, which are in the order of building, between the joints. */
  private int[] assemble(int[] inner, List<Integer> order) {
    IntArrayList path = new IntArrayList();
    for (int piece = 0; piece <= cut.pieces(); piece++) {
      int from = cut.pieceSize() * (piece < cut.pieces() ? order.indexOf(piece) : piece);
      path.add(joints[piece]);
      path.addAll(Arrays.copyOfRange(inner, from, from + cut.sizeOf(piece)));
    }
    path.add(joints[cut.pieces() + 1]);
    return path.toArray();
  }
}
