package org.copse.io.table;

import org.copse.io.draft.Draft;
import org.copse.io.text.Names;
import org.copse.io.text.Tokens;

/**
 * The fast way through a row of plain ASCII with no quote, comment or stray blank. It makes no
 * string. Every other row takes the way of {@link Cells}.
 */
final class PlainRow {
  private static final int MOST_CELLS = 32;
  private static final int ROWS_AHEAD = 128;

  private final Tokens tokens;
  private final Layout layout;
  private final Draft draft;
  private final int[] starts = new int[MOST_CELLS];
  private final int[] ends = new int[MOST_CELLS];

  /** The keys of the names in the coming rows, and last what touching them gave. */
  private final long[] coming = new long[2 * ROWS_AHEAD + 1];

  private int rowsSeenAhead;

  PlainRow(Tokens tokens, Layout layout, Draft draft) {
    this.tokens = tokens;
    this.layout = layout;
    this.draft = draft;
  }

  /** Splits the coming row without consuming it. Returns its cells, or 0 if it is not plain. */
  int split() {
    if (--rowsSeenAhead <= 0) {
      lookAhead();
    }
    return tokens.indent == 0 ? split(tokens.position) : 0;
  }

  private void lookAhead() {
    int keys = 0;
    for (int at = tokens.position; keys < 2 * ROWS_AHEAD; ) {
      int cells = split(at);
      if (cells <= Math.max(layout.tail(), layout.head())) {
        break;
      }
      coming[keys++] = Names.key(tokens.buffer, starts[layout.tail()], ends[layout.tail()]);
      coming[keys++] = Names.key(tokens.buffer, starts[layout.head()], ends[layout.head()]);
      at = starts[cells] + (tokens.buffer[ends[cells - 1]] == '\r' ? 1 : 0);
    }
    coming[2 * ROWS_AHEAD] = draft.ids.touch(coming, keys);
    rowsSeenAhead = keys / 2;
  }

  private int split(int from) {
    byte[] bytes = tokens.buffer;
    char delimiter = layout.delimiter();
    int cells = 0;
    starts[0] = from;
    for (int at = from, end = Math.min(tokens.filled, from + Tokens.LONGEST); at < end; at++) {
      byte c = bytes[at];
      if (c == delimiter || c == '\n' || c == '\r') {
        if (at == starts[cells] || cells == MOST_CELLS - 1) {
          return 0;
        }
        ends[cells++] = at;
        starts[cells] = at + 1;
        if (c != delimiter) {
          return cells;
        }
      } else if (c <= '#') {
        return 0;
      }
    }
    return 0;
  }

  int vertex(int cell) {
    return draft.named(tokens.buffer, starts[cell], ends[cell]);
  }

  /** Whether a cell holds this text. */
  boolean spells(int cell, String text) {
    boolean same = ends[cell] - starts[cell] == text.length();
    for (int i = 0; same && i < text.length(); i++) {
      same = tokens.buffer[starts[cell] + i] == text.charAt(i);
    }
    return same;
  }

  /** Whether the row may be a line of dashes, or a remark after two slashes. */
  boolean startsLikeRuler() {
    byte second = tokens.buffer[starts[0] + 1];
    return second == '-' || second == '=' || second == '/';
  }

  /** Whether a cell has no unit, and no decimal mark but an allowed point. */
  boolean isPlainNumber(int cell, boolean pointAllowed) {
    for (int at = starts[cell]; at < ends[cell]; at++) {
      byte c = tokens.buffer[at];
      if ((c < '0' || c > '9')
          && (c == '.' ? !pointAllowed : c != '-' && c != '+' && c != 'e' && c != 'E')) {
        return false;
      }
    }
    return true;
  }

  /** Makes a cell the current token. */
  Tokens hold(int cell) {
    tokens.length = ends[cell] - starts[cell];
    System.arraycopy(tokens.buffer, starts[cell], tokens.token, 0, tokens.length);
    return tokens;
  }

  /** Moves to the end of a row that has this many cells. */
  void consume(int cells) {
    tokens.position = ends[cells - 1];
  }
}
