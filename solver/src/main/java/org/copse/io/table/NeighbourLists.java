package org.copse.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Reading;
import org.copse.io.text.BadInput;
import org.copse.io.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads the tables in which a row is a vertex and its neighbours: SIF and adjacency lists. */
final class NeighbourLists {
  static final Pattern COLON = Pattern.compile("\\s*+([^\\s:,;\"{][^:,;\"{\t]*+):(\\s.*|)");

  private final Rows rows;
  private final Tokens tokens;
  private final Sample sample;
  private final Draft draft;

  /** What the second column holds, which in SIF are the kinds of interaction. */
  private final Set<String> kinds;

  NeighbourLists(Rows rows, Sample sample, Draft draft) {
    this.rows = rows;
    this.sample = sample;
    this.draft = draft;
    tokens = rows.tokens;
    kinds = sample.values(1, 2);
    Reading reading = sample.reading();
    if (reading.weight() != null || !reading.columns().isEmpty()) {
      throw new BadInput(
          (reading.weight() != null ? "--weight: " : "--columns: ")
              + draft.source
              + " is read as lists, which have no columns; see --format edge-list");
    }
  }

  /** Returns the names of a row such as "a: b c" or "a: b, c", or none if it has no such colon. */
  static List<String> afterColon(String text) {
    Matcher row = COLON.matcher(text);
    List<String> names = new ArrayList<>();
    if (row.matches()) {
      names.add(row.group(1).strip());
      names.addAll(
          Cells.split(
              row.group(2),
              row.group(2).contains(",") ? ',' : row.group(2).contains(";") ? ';' : ' '));
    }
    return names;
  }

  /** Reads Cytoscape's SIF: a source, a kind of interaction and its targets, or a vertex alone. */
  void readInteractions() throws IOException {
    for (Sample.Row row = firstRow(); row != null; row = rows.next()) {
      if (row.size() == 2) {
        throw tokens.error(
            "expected a source, a kind of interaction and a target, found "
                + BadInput.quote(row.text())
                + "; --format edge-list reads pairs");
      }
      addList(row, row.cells(), 2);
    }
    describe("SIF");
    draft.notes.add("columns not used: 2, the kinds of interaction");
  }

  /**
   * Reads adjacency lists, in one line each or in NetworkX's form with a line for each neighbour.
   */
  void readLists() throws IOException {
    if (sample.rows().stream().anyMatch(row -> Attributes.isDict(row.cell(1)))) {
      readLongLists();
      return;
    }
    boolean colons = Tables.hasColons(sample);
    for (Sample.Row row = firstRow(); row != null; row = rows.next()) {
      addList(row, colons ? afterColon(row.text()) : row.cells(), 1);
    }
    describe("adjacency lists");
  }

  private void readLongLists() throws IOException {
    List<Sample.Row> edges =
        sample.rows().stream()
            .filter(row -> Attributes.isDict(row.cell(1)))
            .map(
                row ->
                    new Sample.Row(row.line(), row.text(), List.of("", row.cell(0), row.cell(1))))
            .toList();
    Attributes attributes =
        Objects.requireNonNull(
            Attributes.of(
                new Sample(
                    sample.source(), sample.reading(), ' ', sample.complete(), edges, List.of()),
                draft.edges.wantsWeights()));
    for (Sample.Row row = rows.next(); row != null; row = rows.next()) {
      if (row.size() != 2 || !Cells.isNatural(row.cell(1))) {
        throw tokens.error("expected a vertex and its degree, found " + BadInput.quote(row.text()));
      }
      int u = draft.named(row.cell(0), tokens);
      for (long left = Long.parseLong(row.cell(1)); left > 0; left--) {
        Sample.Row next = rows.next();
        if (next == null || next.size() != 2) {
          throw tokens.error(
              "expected " + left + " more neighbours of " + BadInput.quote(row.cell(0)));
        }
        String weight = attributes.weight(next.cell(1), tokens);
        int v = draft.named(next.cell(0), tokens);
        draft.edges.add(
            u, v, sample.reading().directed(), !weight.isEmpty(), tokens.holding(weight));
      }
    }
    draft.mayHideArcs = true;
    draft.describe("adjacency lists", attributes.remark());
    if (!attributes.unused().isEmpty()) {
      draft.notes.add("attributes not used: " + String.join(", ", attributes.unused()));
    }
  }

  /** Skips the titles: those that the user announces, or plain ones such as "node,neighbours". */
  private Sample.@Nullable Row firstRow() throws IOException {
    Sample.Row row = rows.next();
    Boolean header = sample.reading().header();
    List<String> first = sample.first().cells();
    boolean known =
        first.size() > 1
            && (first.stream().allMatch(Titles::isNoun)
                || Titles.pairs(first).stream()
                    .anyMatch(pair -> !first.get(pair.tail()).matches(".*[0-9]|.")))
            && Collections.disjoint(first, sample.from(1).values(0, Integer.MAX_VALUE));
    if (header != null ? header : known) {
      draft.notes.add("line " + sample.first().line() + " is skipped as titles");
      return rows.next();
    }
    return row;
  }

  private void addList(Sample.Row row, List<String> names, int firstNeighbour) {
    if (names.isEmpty()
        || names.get(0).isEmpty()
        || (names.size() == 1 && Cells.isBroken(row.text(), names))) {
      throw tokens.error(
          "expected a vertex at the start of " + BadInput.quote(row.text()) + "; see --delimiter");
    }
    boolean joined =
        names.size() == 1
            && firstNeighbour == 2
            && kinds.stream().anyMatch(kind -> names.get(0).contains(" " + kind + " "));
    if (joined || (Cells.hidesBlank(names, sample.delimiter()) && !row.text().contains("\""))) {
      throw tokens.error(
          BadInput.quote(row.text()) + " has a blank that does not split it; see --delimiter");
    }
    int u = draft.named(names.get(0), tokens);
    for (int i = firstNeighbour; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        draft.edges.add(
            u, draft.named(names.get(i), tokens), sample.reading().directed(), false, tokens);
      }
    }
  }

  private void describe(String format) {
    draft.mayHideArcs = true;
    draft.describe(format, "");
  }
}
