package org.copse.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Skipped;
import org.copse.io.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graph of a SteinLib STP file, or of PACE 2018's dialect, which has no magic line. Every
 * other section is skipped: terminals are no part of any question here.
 */
public final class SteinerReader {
  private final Tokens tokens;
  private final Draft draft;
  private boolean graphRead;
  private boolean ended;
  private long m = -1;

  public SteinerReader(InputStream in, Draft draft) {
    tokens = new Tokens(in, draft.source);
    this.draft = draft;
  }

  public void read() throws IOException {
    Skipped skipped = new Skipped("sections");
    for (String word = nextWord(); word != null; word = nextWord()) {
      if (word.equals("section")) {
        String name = tokens.next("a section name").text();
        boolean graph = name.equalsIgnoreCase("graph");
        if (graph && graphRead) {
          throw tokens.error("a second Graph section");
        }
        if (!graph) {
          skipped.add(name);
        }
        readSection(graph);
      } else if (word.equals("eof")) {
        ended = true;
      } else if (ended) {
        skipped.add("text after EOF");
      } else if (!word.equals("33d32945")) {
        throw tokens.error("expected SECTION or EOF, found " + tokens.quoted());
      }
    }
    if (!graphRead) {
      throw tokens.error("the file has no Graph section");
    }
    draft.describe("a Steiner file", skipped.remark());
  }

  private @Nullable String nextWord() throws IOException {
    int first = tokens.nextLine();
    while (first == '#') {
      first = tokens.nextLine();
    }
    return first < 0 ? null : tokens.next("").text().toLowerCase(Locale.ROOT);
  }

  private void readSection(boolean graph) throws IOException {
    draft.n = graph ? -1 : draft.n;
    for (String word = nextWord(); !"end".equals(word); word = nextWord()) {
      if (word == null) {
        throw tokens.error("the file ends inside a section");
      }
      if (graph) {
        readGraphLine(word);
        if (!tokens.nextStartsWith('#')) {
          tokens.endLine();
        }
      }
    }
    if (graph && (draft.n < 0 || m < 0)) {
      throw tokens.error("the Graph section needs a Nodes line, and an Edges or an Arcs line");
    }
    if (graph && draft.edges.lines() != m) {
      throw tokens.error("the section has " + draft.edges.lines() + " edges, but announces " + m);
    }
    graphRead |= graph;
  }

  private void readGraphLine(String word) throws IOException {
    if (word.equals("nodes") && draft.n < 0) {
      draft.n = (int) tokens.next("n").number("n", 0, NativeReader.MOST_VERTICES);
      NativeReader.requireRoom(draft.n, tokens);
    } else if (word.equals("edges") || word.equals("arcs")) {
      m = Math.max(0, m) + tokens.next("m").number("m", 0, NativeReader.MOST_EDGES);
    } else if ((word.equals("e") || word.equals("a")) && draft.n >= 0) {
      int u = (int) tokens.next("a vertex").number("a vertex", 1, draft.n) - 1;
      int v = (int) tokens.next("a vertex").number("a vertex", 1, draft.n) - 1;
      boolean weighted = tokens.hasToken() && !tokens.nextStartsWith('#');
      draft.edges.add(u, v, word.equals("a"), weighted, weighted ? tokens.next("") : tokens);
    } else {
      String expected = draft.n < 0 ? "Nodes" : "Edges, E, Arcs, A or END";
      throw tokens.error("expected " + expected + ", found " + tokens.quoted());
    }
  }
}
