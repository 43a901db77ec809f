package org.copse.io;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads edge lists and tables: SNAP, KONECT, STRING exports, CSV, TSV, or plain words. */
final class TableReader {
  private static final Pattern COULD_BE_THOUSANDS =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private static final int MOST_COMPARED = 50_000;

  private final Tokens tokens;
  private final Draft draft;
  private final Layout layout;
  private final PlainRow plain;

  /** The decimal mark so far, and whether some number has shown that it cannot group thousands. */
  private char mark;

  private boolean markIsSure;

  TableReader(InputStream in, Layout layout, Draft draft) {
    tokens = new Tokens(in, draft.source);
    this.layout = layout;
    plain = new PlainRow(tokens, layout, draft);
    this.draft = draft;
  }

  void read() throws IOException {
    boolean directed = draft.request.reading().directed() || layout.kind().matches("asym|directed");
    draft.mayHideArcs = layout.kind().isEmpty();
    boolean sides = layout.kind().equals("bip");
    for (int first = tokens.nextLine(); first >= 0; first = tokens.nextLine()) {
      if (tokens.line() <= layout.skipped() || first == '#' || first == '%') {
        continue;
      }
      if (!sides && readPlain(directed)) {
        continue;
      }
      String row = tokens.wholeLine();
      for (int lines = 1;
          layout.delimiter() != ' '
              && lines < Cells.MOST_LINES
              && Cells.isOpen(row)
              && tokens.nextLine() >= 0;
          lines++) {
        row += "\n" + tokens.wholeLine();
      }
      List<String> cells = Cells.split(row, layout.delimiter());
      if (!cells.isEmpty()) {
        requireFitting(cells);
        int u = draft.named((sides ? "L" : "") + cells.get(layout.tail()), tokens);
        int v = draft.named((sides ? "R" : "") + cells.get(layout.head()), tokens);
        boolean weighted = layout.weight() >= 0 && layout.weight() < cells.size();
        draft.edges.add(
            u,
            v,
            directed,
            weighted,
            weighted ? tokens.holding(decimal(cells.get(layout.weight()))) : tokens);
      }
    }
    if (draft.n == 0) {
      throw tokens.error("the file has no edges");
    }
    if (mark != 0 && !markIsSure && (mark == ',') != (layout.delimiter() == ';')) {
      throw tokens.error(
          "the '"
              + mark
              + "' in the weights may be a decimal mark or group thousands; choose with --decimal");
    }
    noteLookalikes();
    draft.describe(
        "an edge list",
        layout.remarks()
            + (mark == ',' ? "; decimal commas" : "")
            + (sides ? "; sides named L and R" : ""));
  }

  private boolean readPlain(boolean directed) {
    int cells = plain.split();
    int weight = layout.weight();
    boolean fits =
        cells > Math.max(weight, Math.max(layout.tail(), layout.head()))
            && (layout.width() < 0 || cells <= layout.width())
            && (weight < 0 || plain.isPlainNumber(weight, mark == '.' && markIsSure));
    if (fits) {
      int u = plain.vertex(layout.tail());
      int v = plain.vertex(layout.head());
      draft.edges.add(u, v, directed, weight >= 0, weight >= 0 ? plain.hold(weight) : tokens);
      plain.consume(cells);
    }
    return fits;
  }

  /** Names are taken as they stand, but a typed table may have one in two spellings. */
  private void noteLookalikes() {
    Map<String, String> spelling = new HashMap<>();
    for (String name : draft.names.subList(0, Math.min(draft.n, MOST_COMPARED))) {
      String bare =
          CharMatcher.is('.')
              .trimTrailingFrom(Normalizer.normalize(name, Normalizer.Form.NFKC))
              .toLowerCase(Locale.ROOT);
      String other = spelling.put(bare, name);
      if (other != null) {
        draft.notes.add(
            "warning: "
                + BadInput.quote(other)
                + " and "
                + BadInput.quote(name)
                + " look alike, but count as two vertices");
        return;
      }
    }
  }

  private void requireFitting(List<String> cells) {
    for (int column : new int[] {layout.tail(), layout.head()}) {
      if (column >= cells.size() || cells.get(column).isEmpty()) {
        throw tokens.error(
            "expected a name in column "
                + (column + 1)
                + " of "
                + BadInput.quote(String.join(String.valueOf(layout.delimiter()), cells)));
      }
    }
    if (layout.width() >= 0 && cells.size() > layout.width()) {
      throw tokens.error(
          "unexpected "
              + BadInput.quote(cells.get(layout.width()))
              + " after "
              + layout.width()
              + " columns; a name with a space or the delimiter needs double quotes");
    }
  }

  /**
   * Returns a number with a decimal point and a plain minus. Thousands are grouped only on request.
   */
  private String decimal(String cell) {
    String text = cell.replace('\u2212', '-');
    Character given = draft.request.reading().decimal();
    if (given != null) {
      String group = given == ',' ? "[. '\u00a0\u202f]" : "[, '\u00a0\u202f]";
      boolean grouped =
          text.matches("[-+]?[0-9]{1,3}(" + group + "[0-9]{3})+([" + given + "][0-9]*)?");
      if (!grouped && text.indexOf(given == ',' ? '.' : ',') >= 0) {
        throw tokens.error(BadInput.quote(cell) + " does not fit --decimal");
      }
      return (grouped ? text.replaceAll(group, "") : text).replace(',', '.');
    }
    char own = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : 0;
    if (own != 0 && ((mark != 0 && own != mark) || (own == ',' && text.indexOf('.') >= 0))) {
      throw tokens.error(
          "the weights have both ',' and '.', as in "
              + BadInput.quote(cell)
              + "; say which is the decimal mark with --decimal");
    }
    if (own != 0 && !markIsSure) {
      mark = own;
      markIsSure = !COULD_BE_THOUSANDS.matcher(text).matches();
    }
    return own == ',' ? text.replace(',', '.') : text;
  }
}
