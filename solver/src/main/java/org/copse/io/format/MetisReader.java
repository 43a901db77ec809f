package org.copse.io.format;

import java.io.IOException;
import java.io.InputStream;
import org.copse.io.draft.Draft;
import org.copse.io.text.Tokens;

/**
 * Reads METIS's adjacency lists, in which an empty line is a vertex too. If the lists hold m
 * entries and not 2m, they are the out-neighbours of PACE 2022.
 */
public final class MetisReader {
  private MetisReader() {}

  public static void read(InputStream in, Draft draft) throws IOException {
    Tokens tokens = new Tokens(in, draft.source);
    int first = tokens.nextLine();
    while (first == '%') {
      first = tokens.nextLine();
    }
    draft.n = (int) tokens.next("n").number("n", 0, NativeReader.MOST_VERTICES);
    NativeReader.requireRoom(draft.n, tokens);
    long m = tokens.next("m").number("m", 0, NativeReader.MOST_EDGES);
    long format = tokens.hasToken() ? tokens.next("").number("a format", 0, 111) : 0;
    long vertexWeights =
        format / 10 % 10 * (tokens.hasToken() ? tokens.next("").number("ncon", 1, 99) : 1);
    if (format % 10 > 1 || format / 10 % 10 > 1) {
      throw tokens.error("expected a format of the digits 0 and 1, found " + format);
    }
    tokens.endLine();
    long before = tokens.line();
    long loops = 0;
    for (first = tokens.nextLine(); first >= 0; first = tokens.nextLine()) {
      if (first == '%') {
        before++;
        continue;
      }
      if (tokens.line() - before > draft.n) {
        throw tokens.error("more lists than the " + draft.n + " vertices in the METIS header");
      }
      for (long i = 0; i < format / 100 + vertexWeights; i++) {
        MatrixReader.isZero(tokens.next("a vertex weight")); // Refuses what is no number.
      }
      while (tokens.hasToken()) {
        int v = (int) tokens.next("").number("a vertex", 1, draft.n) - 1;
        loops += v == tokens.line() - before - 1 ? 1 : 0;
        draft.edges.addHalf(
            (int) (tokens.line() - before - 1),
            v,
            format % 10 == 1,
            format % 10 == 1 ? tokens.next("a weight") : tokens);
      }
    }
    long entries = draft.edges.lines();
    boolean paired = entries == 2 * m || entries + loops == 2 * m; // A loop is listed only once.
    if (entries != m && !paired) {
      throw tokens.error(
          "the METIS header has "
              + m
              + " edges, but the lists have "
              + entries
              + " entries; if this is no METIS file, name its --format");
    }
    draft.edges.settleHalves(!paired || draft.request.reading().directed(), tokens);
    draft.describe("METIS lists", format >= 10 ? "; vertex weights skipped" : "");
  }
}
