package org.copse.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copse.io.draft.Draft;
import org.copse.io.text.BadInput;
import org.copse.io.text.Names;
import org.copse.io.text.Tokens;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Reads a Matrix Market matrix. In a square one, an entry (i, j) leads from i to j. Any other is a
 * bipartite graph of its rows and its columns. In the array form a zero is no edge.
 */
public final class MatrixReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "%+\\s*matrixmarket\\s+matrix\\s+(coordinate|array)"
              + "\\s+(pattern|real|double|(?:unsigned-)?integer|complex)"
              + "\\s+(general|symmetric|skew-symmetric|hermitian)\\s*");
  private static final Pattern ZERO = Pattern.compile("[-+]?(0+\\.?0*|\\.0+)([eE][-+]?[0-9]+)?");

  private final Tokens tokens;
  private final Draft draft;
  private String field = "";
  private String symmetry = "";
  private int rows;
  private int columns;

  public MatrixReader(InputStream in, Draft draft) {
    tokens = new Tokens(in, draft.source);
    this.draft = draft;
  }

  /** Whether the current token, which must start like a number, is zero. */
  static boolean isZero(Tokens tokens) {
    String text = tokens.text();
    if (text.isEmpty() || "+-.0123456789".indexOf(text.charAt(0)) < 0) {
      throw tokens.error("expected a number, found " + tokens.quoted());
    }
    return ZERO.matcher(text).matches();
  }

  public void read() throws IOException {
    boolean array = readBanner();
    if (!nextDataLine()) {
      throw tokens.error("the file has no size line");
    }
    rows = (int) tokens.next("rows").number("rows", 0, NativeReader.MOST_VERTICES);
    tokens.next("columns");
    columns =
        (int)
            (symmetry.equals("general")
                ? tokens.number("columns", 0, NativeReader.MOST_VERTICES)
                : tokens.number("as many columns as rows", rows, rows));
    draft.n = rows == columns ? rows : rows + columns;
    NativeReader.requireRoom(draft.n, tokens);
    if (array) {
      readArray();
    } else {
      readCoordinates();
    }
    if (rows != columns) {
      draft.names = Names.computed(draft.n, v -> v < rows ? "r" + (v + 1) : "c" + (v - rows + 1));
    }
    draft.describe(
        "a Matrix Market file",
        (rows == columns ? "" : "; the vertices are its rows r1.. and its columns c1..")
            + (array ? "; a zero is no edge" : "")
            + (isSkew() ? "; each entry also gives the opposite arc, negated" : "")
            + (field.equals("complex") ? "; complex values skipped" : ""));
  }

  /** Returns whether the matrix is an array. */
  private boolean readBanner() throws IOException {
    while (tokens.nextLine() == '%') {
      Matcher banner =
          BANNER.matcher(tokens.restOfLine().toLowerCase(Locale.ROOT).replace('\u00a0', ' '));
      if (banner.matches()) {
        field = banner.group(2);
        symmetry = banner.group(3);
        if (field.equals("complex") && draft.edges.wantsWeights()) {
          throw tokens.error("complex values are no weights; --unweighted ignores them");
        }
        return banner.group(1).equals("array");
      }
    }
    tokens.moveTo(1);
    throw tokens.error(
        "expected '%%MatrixMarket matrix', then coordinate or array, the kind of values, and the"
            + " symmetry");
  }

  private void readCoordinates() throws IOException {
    long m = tokens.next("entries").number("entries", 0, NativeReader.MOST_EDGES);
    tokens.endLine();
    boolean weighted = !field.matches("pattern|complex");
    LongArrayList places = new LongArrayList();
    long entries = 0;
    for (; nextDataLine(); entries++) {
      int row = (int) tokens.next("a row").number("a row", 1, rows) - 1;
      int column = (int) tokens.next("a column").number("a column", 1, columns) - 1;
      if (field.equals("complex")) {
        tokens.next("a real part").next("an imaginary part");
      }
      add(row, column, weighted, weighted ? tokens.next("a value") : tokens);
      if (draft.edges.weighted() && (row != column || rows != columns)) {
        places.add((long) row * columns + column);
      }
      tokens.endLine();
    }
    if (entries != m) {
      throw tokens.error("the file has " + entries + " entries, but announces " + m);
    }
    requireDistinct(places);
  }

  /** Some programs add up the values of a repeated entry, and others keep one. */
  private void requireDistinct(LongArrayList places) {
    places.sortThis();
    for (int i = 1; i < places.size(); i++) {
      long place = places.get(i);
      if (place == places.get(i - 1)) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "%s: the entry (%d, %d) is given twice; keep one value, or use --unweighted",
                draft.source,
                place / columns + 1,
                place % columns + 1));
      }
    }
  }

  /** The values go column by column, and under a symmetry only the lower triangle is there. */
  private void readArray() throws IOException {
    tokens.endLine();
    boolean complex = field.equals("complex");
    for (int column = 0; column < columns; column++) {
      int top = symmetry.equals("general") ? 0 : isSkew() ? column + 1 : column;
      for (int row = top; row < rows; row++) {
        boolean zero = isZero(nextValue());
        zero &= !complex || isZero(nextValue());
        if (!zero) {
          add(row, column, !complex, tokens);
        }
      }
    }
    if (tokens.hasToken() || nextDataLine()) {
      throw tokens.error("more values than an array of " + rows + " by " + columns + " has");
    }
  }

  private Tokens nextValue() throws IOException {
    if (!tokens.hasToken() && !nextDataLine()) {
      throw tokens.error("the file ends before the array is full");
    }
    return tokens.next("a value");
  }

  private void add(int row, int column, boolean weighted, Tokens value) {
    if (rows != columns) {
      draft.edges.add(row, rows + column, draft.request.reading().directed(), weighted, value);
      return;
    }
    draft.edges.add(row, column, symmetry.equals("general") || isSkew(), weighted, value);
    if (isSkew()) {
      String text = value.text();
      String negated =
          text.startsWith("-") ? text.substring(1) : "-" + text.replaceFirst("^\\+", "");
      draft.edges.add(column, row, true, weighted, value.holding(negated));
    }
  }

  private boolean isSkew() {
    return symmetry.equals("skew-symmetric");
  }

  private boolean nextDataLine() throws IOException {
    int first = tokens.nextLine();
    while (first == '%') {
      first = tokens.nextLine();
    }
    return first >= 0;
  }
}
