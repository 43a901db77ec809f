package org.copse.io.format;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Request;
import org.copse.io.text.BadInput;
import org.copse.io.text.Names;
import org.copse.io.text.Tokens;

/**
 * Reads McKay's graph6, sparse6 and digraph6. Each line is a graph, in six bits a byte: its order,
 * then the upper triangle of its matrix, its edges, or its whole matrix. The first byte tells
 * which, so a file may mix them.
 */
public final class Graph6Reader {
  public static final Pattern HEADER = Pattern.compile("^>>(graph|sparse|digraph)6<<");

  private static final int LONGEST_LINE = 1 << 28;
  private static final CharMatcher ALPHABET = CharMatcher.inRange('?', '~');

  private final String line;
  private final Request.Format format;

  /** The order, or -1 if the line has none. */
  private final long n;

  private long bit;

  private Graph6Reader(String line) {
    this.line = line;
    format =
        line.startsWith(":")
            ? Request.Format.SPARSE6
            : line.startsWith("&") ? Request.Format.DIGRAPH6 : Request.Format.GRAPH6;
    int start = format == Request.Format.GRAPH6 ? 0 : 1;
    int marks = line.startsWith("~~", start) ? 2 : line.startsWith("~", start) ? 1 : 0;
    int width = marks == 0 ? 6 : 18 * marks;
    bit = 6L * (start + marks);
    n = left() >= width && ALPHABET.matchesAllOf(line.substring(start)) ? take(width) : -1;
  }

  /** Whether a line has the characters and the length of a graph, or of its start if it is cut. */
  public static boolean fits(String line, boolean cut) {
    Graph6Reader reader = new Graph6Reader(line);
    long n = reader.n;
    if (n < 0 || n > NativeReader.MOST_VERTICES) {
      return false;
    }
    long spare = reader.left() - (reader.format == Request.Format.GRAPH6 ? n * (n - 1) / 2 : n * n);
    return reader.format == Request.Format.SPARSE6 || (spare < 6 && (cut || spare >= 0));
  }

  public static void read(InputStream in, Draft draft) throws IOException {
    Tokens tokens = new Tokens(in, draft.source);
    int graphs = 0;
    Request.Format format = Request.Format.GRAPH6;
    while (tokens.nextLine() >= 0) {
      String line = HEADER.matcher(tokens.wholeLine(LONGEST_LINE).strip()).replaceFirst("");
      if (!line.isEmpty() && !line.startsWith("#") && draft.wantsGraph(++graphs)) {
        if (!fits(line, false)) {
          throw tokens.error(
              line.startsWith(";")
                  ? "this graph is incremental sparse6; write it in full with nauty's copyg -s"
                  : "expected a graph in graph6, sparse6 or digraph6, found "
                      + BadInput.quote(line));
        }
        Graph6Reader reader = new Graph6Reader(line);
        format = reader.format;
        reader.readGraph(tokens, draft);
      }
    }
    draft.describe(format.word(), draft.chosenGraph(graphs));
  }

  private void readGraph(Tokens tokens, Draft draft) {
    draft.n = (int) n;
    NativeReader.requireRoom(draft.n, tokens);
    draft.names = Names.computed(draft.n, Integer::toString);
    if (format == Request.Format.SPARSE6) {
      readEdges(tokens, draft);
      return;
    }
    boolean arcs = format == Request.Format.DIGRAPH6;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < (arcs ? n : u); v++) {
        if (take(1) == 1) {
          draft.edges.add(u, v, arcs, false, tokens);
        }
      }
    }
  }

  /** Each pair of a bit and a vertex moves the current vertex on, or joins it to an earlier one. */
  private void readEdges(Tokens tokens, Draft draft) {
    int width = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, n - 1));
    long v = 0;
    while (left() > width && v < n) {
      v += take(1);
      long u = take(width);
      if (u > v) {
        v = u;
      } else if (v < n) {
        draft.edges.add((int) u, (int) v, false, false, tokens);
      }
    }
    if (left() >= 6 && n > 1) {
      throw tokens.error("the sparse6 line goes on past its last vertex");
    }
  }

  private long left() {
    return 6L * line.length() - bit;
  }

  private long take(int bits) {
    long value = 0;
    for (int i = 0; i < bits; i++, bit++) {
      value = 2 * value + ((line.charAt((int) (bit / 6)) - '?') >> (5 - bit % 6) & 1);
    }
    return value;
  }
}
