package org.copse.io.format;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Skipped;
import org.copse.io.text.BadInput;
import org.copse.io.text.Tokens;

/** Reads TSPLIB's Hamiltonian cycle problems, as lists of edges or of adjacent vertices. */
public final class TsplibReader {
  private static final Splitter WORDS = Splitter.onPattern("[:\\s]+").omitEmptyStrings();

  private final Tokens tokens;
  private final Draft draft;
  private final Skipped skipped = new Skipped("sections");
  private boolean adjacency;
  private boolean edgesRead;
  private long fixed;

  /** The first byte of the line in hand, or -1 at the end of the file. */
  private int first;

  public TsplibReader(InputStream in, Draft draft) {
    tokens = new Tokens(in, draft.source);
    this.draft = draft;
  }

  public void read() throws IOException {
    draft.n = -1;
    first = tokens.nextLine();
    while (first >= 0) {
      readEntry(tokens.restOfLine().toUpperCase(Locale.ROOT));
    }
    if (!edgesRead) {
      throw tokens.error("the file has no EDGE_DATA_SECTION");
    }
    draft.describe("a TSPLIB file", skipped.remark());
    if (fixed > 0) {
      draft.notes.add(
          "the " + fixed + " FIXED_EDGES are read as plain edges: a witness need not use them");
    }
  }

  /** Reads a keyword's line and its section, and moves to the line after them. */
  private void readEntry(String line) throws IOException {
    List<String> words = WORDS.splitToList(line);
    String key = words.isEmpty() ? "" : words.get(0);
    String value = words.size() > 1 ? words.get(1) : "";
    boolean section = draft.n >= 0 && value.isEmpty();
    if (section && key.equals("EDGE_DATA_SECTION") && !edgesRead) {
      edgesRead = true;
      readEdges(adjacency);
      return;
    } else if (section && key.matches("FIXED_EDGES(_SECTION)?")) {
      fixed += readEdges(false);
      return;
    } else if (section && key.matches("(DISPLAY_DATA|NODE_COORD)_SECTION")) {
      skipped.add(key);
      do {
        first = tokens.nextLine();
      } while (first >= 0 && !Character.isLetter(first));
      return;
    } else if (key.equals("DIMENSION") && value.matches("[0-9]{1,8}") && draft.n < 0) {
      draft.n = Integer.parseInt(value);
      NativeReader.requireRoom(draft.n, tokens);
    } else if (key.equals("EDGE_DATA_FORMAT") && value.matches("(EDGE|ADJ)_LIST") && !edgesRead) {
      adjacency = value.equals("ADJ_LIST");
    } else if (!key.matches("NAME|COMMENT|DISPLAY_DATA_TYPE|NODE_COORD_TYPE|EOF|#.*")
        && !(key + value).equals("TYPEHCP")) {
      throw tokens.error(
          (edgesRead
                  ? "expected EOF after the edges, found "
                  : "expected NAME, COMMENT, TYPE HCP, DIMENSION, EDGE_DATA_FORMAT and then"
                      + " EDGE_DATA_SECTION, found ")
              + BadInput.quote(line));
    }
    first = tokens.nextLine();
  }

  /** Reads up to a -1, or else to the next keyword, and returns the number of edges. */
  private long readEdges(boolean lists) throws IOException {
    long before = draft.edges.lines();
    while (hasNumber()) {
      int u = nextVertex();
      if (u < 0) {
        tokens.endLine();
        first = tokens.nextLine();
        break;
      }
      int v = nextVertex();
      if (v < 0 && !lists) {
        throw tokens.error("an edge has only one end");
      }
      for (; v >= 0; v = lists ? nextVertex() : -1) {
        draft.edges.add(u, v, draft.request.reading().directed(), false, tokens);
      }
    }
    return draft.edges.lines() - before;
  }

  /** Moves to the next token, on whatever line, and returns whether it is no keyword. */
  private boolean hasNumber() throws IOException {
    if (tokens.hasToken()) {
      return true;
    }
    first = tokens.nextLine();
    if (first < 0) {
      throw tokens.error("the file ends before the -1 that closes its edges");
    }
    return !Character.isLetter(first);
  }

  /** Returns the next vertex, or -1 for the mark that ends a list. */
  private int nextVertex() throws IOException {
    hasNumber();
    return tokens.next("").text().equals("-1")
        ? -1
        : (int) tokens.number("a vertex", 1, draft.n) - 1;
  }
}
