package org.copse.io.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.copse.io.draft.Draft;
import org.copse.io.text.BadInput;
import org.copse.io.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A first line "n m" that counts the vertices and the edges below it. "n n m", and one count alone,
 * are known too.
 *
 * <p>It is taken for counts only if they are right, and if it could not as well be an edge.
 *
 * @param vertices -1 if the line does not say
 * @param edges -1 if the line does not say
 */
record CountLine(int line, long vertices, long edges) {
  /** A line may add no more vertices than this that no edge names. */
  private static final int MOST_ISOLATED = 1_000_000;

  /** Returns what the first row counts if it has the form of counts, right or wrong. */
  static @Nullable CountLine shaped(Sample sample) {
    Sample.Row row = sample.first();
    boolean square = row.size() == 3 && row.cell(0).equals(row.cell(1));
    if (Boolean.FALSE.equals(sample.reading().header())
        || sample.rows().size() < 2
        || (row.size() > 2 && !square)
        || !row.cells().stream().allMatch(Cells::isNatural)) {
      return null;
    }
    long first = Long.parseLong(row.cell(0));
    if (row.size() == 1) {
      Sample rest = sample.from(1);
      boolean ofVertices = rest.values(0, 2).size() == first;
      return first == rest.rows().size() && !ofVertices
          ? new CountLine(row.line(), -1, first)
          : new CountLine(row.line(), first, -1);
    }
    return new CountLine(row.line(), first, Long.parseLong(row.cell(row.size() - 1)));
  }

  /** Whether the first row of the sample is these counts, and no edge. */
  boolean isSure(Sample sample) {
    Sample rest = sample.from(1);
    Set<String> names = rest.values(0, 2);
    boolean numbered = names.stream().allMatch(Cells::isNatural);
    boolean inRange =
        vertices < 0
            || (names.size() <= vertices
                && (!numbered
                    || names.stream().allMatch(name -> Long.parseLong(name) <= vertices)));
    boolean counted =
        edges < 0
            || (sample.complete() ? edges == rest.rows().size() : edges >= rest.rows().size());
    if (sample.first().size() < rest.first().size() && !rest.isRagged()) {
      return counted && (inRange || edges >= 0);
    }
    if (!counted || !inRange) {
      return false;
    }
    if (!numbered
        || sample.first().size() != 2
        || edges > vertices
        || Boolean.TRUE.equals(sample.reading().header())) {
      return true;
    }
    if (!sample.complete() || 2L * names.size() < vertices) {
      return false;
    }
    if (edges == vertices
        || (names.size() == vertices && Collections.disjoint(names, sample.first().cells()))) {
      return true; // As an edge it would be a loop, or apart from all the others.
    }
    // Both numbers could be vertices. The edge would break the order of the others, or repeat one.
    Set<String> ends = new HashSet<>(sample.first().cells());
    if ((edges > 2
            && edges < vertices
            && names.size() == vertices
            && rest.rows().stream().allMatch(CountLine::ascends))
        || rest.rows().stream().anyMatch(row -> ends.equals(new HashSet<>(row.cells())))) {
      return true;
    }
    throw doubt(sample.source());
  }

  private static boolean ascends(Sample.Row row) {
    return Cells.isNatural(row.cell(0))
        && Cells.isNatural(row.cell(1))
        && Long.parseLong(row.cell(0)) < Long.parseLong(row.cell(1));
  }

  private BadInput doubt(String source) {
    return new BadInput(
        source
            + ": line "
            + line
            + ": this could count the vertices and edges, or be an edge;"
            + " --header skips it, and --no-header reads it");
  }

  /** Refuses a long file whose first line was read as an edge, and has proved to count the rest. */
  void requireChance(Draft draft) {
    if (edges == draft.edges.lines() - 1 && draft.n <= vertices + 1 && 2L * draft.n > vertices) {
      throw doubt(draft.source);
    }
  }

  /** Holds the graph to the counts, and adds the numbered vertices that no edge names. */
  void settle(Draft draft, Tokens tokens) {
    if ((edges >= 0 && edges != draft.edges.lines()) || (vertices >= 0 && draft.n > vertices)) {
      throw new BadInput(
          draft.source
              + ": line "
              + line
              + ": this looks like counts, but "
              + draft.n
              + " vertices and "
              + draft.edges.lines()
              + " edges follow; --no-header reads it as an edge");
    }
    int least = draft.ids.find("0") >= 0 ? 0 : 1;
    if (draft.n < vertices
        && vertices - draft.n <= MOST_ISOLATED
        && draft.names.stream()
            .allMatch(name -> Cells.isNatural(name) && Long.parseLong(name) < least + vertices)) {
      for (long v = least; v < least + vertices; v++) {
        draft.named(Long.toString(v), tokens);
      }
    }
    draft.notes.add(
        "line "
            + line
            + " is read as counts, and not as an edge"
            + (draft.n < vertices
                ? "; " + (vertices - draft.n) + " vertices have no name and are left out"
                : ""));
  }
}
