package org.copse.io.format;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Edges;
import org.copse.io.draft.Request;
import org.copse.io.draft.Skipped;
import org.copse.io.text.BadInput;
import org.copse.io.text.Tokens;
import org.copse.question.Count;
import org.copse.question.Problem;
import org.copse.question.Question;
import org.copse.question.Term;

/** Reads the native format, and PACE's and DIMACS's files with any problem word. */
public final class NativeReader {
  /** DIMACS's words for a plain graph. Some files have no word. */
  private static final Set<String> PLAIN_DIMACS = Set.of("edge", "edges", "col", "clq", "");

  /** DIMACS's words for flows, whose n lines give sources, sinks and supplies. */
  private static final Set<String> FLOWS = Set.of("max", "min", "asn");

  private static final Set<String> FORMULAS = Set.of("cnf", "wcnf", "sat");

  public static final int MOST_VERTICES = 100_000_000;
  static final int MOST_EDGES = 1_000_000_000;

  /** What reading and the first passes need for each vertex, isolated or not. */
  private static final int BYTES_PER_VERTEX = 24;

  private final Tokens tokens;
  private final String source;
  private final Request request;

  private final Map<Integer, String> nameOf = new HashMap<>();
  private final Set<String> namesTaken = new HashSet<>();
  private final Skipped skipped = new Skipped("lines");
  private String word = "";
  private String remarks = "";
  private int n;
  private long m;

  public NativeReader(InputStream in, String source, Request request) {
    tokens = new Tokens(in, source);
    this.source = source;
    this.request = request;
  }

  public Draft read() throws IOException {
    Draft draft = readHeader();
    for (int first = tokens.nextLine(); first >= 0; first = tokens.nextLine()) {
      if (first != 'c' && (!isRemark(first) || isNative())) {
        tokens.next("");
        int kind = tokens.length == 1 ? first : '0';
        if (kind <= '9' || isUsed(kind, draft.problem)) {
          readLine(draft, kind);
          tokens.endLine();
        }
      }
    }
    requireCount(draft.edges.lines());
    List<String> names = new ArrayList<>();
    for (int v = 0; v < n && !nameOf.isEmpty(); v++) {
      String name = nameOf.get(v);
      if (name == null) {
        throw tokens.error("vertex " + (v + 1) + " has no name, but others have one");
      }
      names.add(name);
    }
    draft.names = names;
    if (!isNative() || !skipped.remark().isEmpty()) {
      draft.describe(
          "a " + BadInput.quote(("p " + word).strip()) + " file", remarks + skipped.remark());
    }
    return draft;
  }

  private boolean isNative() {
    return request.catalog().named(word).isPresent();
  }

  /** Whether a line is a comment in the files of other programs. */
  private static boolean isRemark(int first) {
    return first == '#' || first == '%';
  }

  /** DIMACS's colouring files differ on whether the header counts an edge once or both ways. */
  private void requireCount(long lines) {
    if (lines != m && PLAIN_DIMACS.contains(word) && (2 * lines == m || lines == 2 * m)) {
      remarks += "; the header counts " + m + " edges";
    } else if (lines < m) {
      throw tokens.error("the file ends after " + lines + " of the " + m + " edges in its header");
    } else if (lines > m) {
      throw tokens.error("more edges than the " + m + " in the header");
    }
  }

  /**
   * Whether a line of this kind bears on the problem. If not it is skipped, as a part of another
   * question. If the header's problem cannot use it either, it is a mistake.
   */
  private boolean isUsed(int kind, Problem asked) {
    boolean dimacs =
        (kind == 'n' && FLOWS.contains(word))
            || ((kind == 'd' || kind == 'v' || kind == 'x') && PLAIN_DIMACS.contains(word));
    if (!dimacs && takes(asked, kind)) {
      return true;
    }
    if (!dimacs && request.catalog().named(word).filter(own -> !takes(own, kind)).isPresent()) {
      throw tokens.error("'" + asked.word() + "' takes no " + tokens.quoted() + " line");
    }
    skipped.add(tokens.text());
    return false;
  }

  private static boolean takes(Problem problem, int kind) {
    return switch (kind) {
      case 's' -> problem.takes(Term.FROM);
      case 't' -> problem.takes(Term.TO);
      case 'q' -> problem.takes(Term.PATTERN);
      case 'f' -> problem.takes(Term.LEAF_HOSTS);
      case 'l', 'm' -> problem.takes(Term.MOTIF);
      default -> true;
    };
  }

  private Draft readHeader() throws IOException {
    int first = tokens.nextLine();
    while (first == 'c' || (isRemark(first) && request.problem() != null)) {
      first = tokens.nextLine();
    }
    if (first < 0) {
      throw tokens.error("the file is empty; expected the header 'p path n m k'");
    }
    if (tokens.next("").length != 1 || first != 'p') {
      String hint =
          request.problem() == null ? "; for another format, use 'copse path -k N FILE'" : "";
      throw tokens.error("expected the header 'p path n m k', found " + tokens.quoted() + hint);
    }
    word = tokens.next("a problem word").text();
    if (FORMULAS.contains(word)) {
      throw tokens.error(BadInput.quote("p " + word) + " is a formula, not a graph");
    }
    word = tokens.natural() < 0 || request.problem() == null ? word : "";
    n = (int) (word.isEmpty() ? tokens : tokens.next("n")).number("n", 0, MOST_VERTICES);
    m = tokens.next("m").number("m", 0, MOST_EDGES);
    Problem problem = request.problem() != null ? request.problem() : problem();
    Draft draft = new Draft(source, request, problem);
    draft.n = n;
    draft.header = tokens.place() + ": the header";
    Optional<Problem> own = request.catalog().named(word);
    if (own.isPresent()) {
      readParameters(own.get(), draft);
    }
    if (PLAIN_DIMACS.contains(word) && tokens.hasToken()) {
      remarks =
          "; the header's third number, "
              + tokens.next("").number("a number", 0, Long.MAX_VALUE)
              + ", is skipped";
    }
    tokens.endLine();
    requireRoom(n, tokens);
    return draft;
  }

  /**
   * Reads what follows n and m. If the command asks another problem than the header, a count
   * carries over only if it counts the same thing, and is not optional there.
   */
  private void readParameters(Problem own, Draft draft) throws IOException {
    for (Term<?> term : own.header()) {
      if (!tokens.hasToken()) {
        return;
      }
      if (!(term instanceof Count count)) {
        draft.budget = Request.budget(tokens.next("").text(), tokens.place());
        continue;
      }
      long value = tokens.next("").number(count.letter(), count.least(), Long.MAX_VALUE);
      for (Count wanted : draft.problem.counts()) {
        if (wanted.accepts(count) && (own.equals(draft.problem) || draft.problem.borrows(wanted))) {
          draft.counts = draft.counts.with(wanted, Ints.saturatedCast(value));
        }
      }
    }
  }

  private Problem problem() {
    return request
        .catalog()
        .named(word)
        .orElseThrow(
            () ->
                tokens.error(
                    BadInput.quote(word)
                        + " is none of "
                        + String.join(", ", request.catalog().words())
                        + "; to ask one of this graph, use 'copse path -k N' or the like"));
  }

  static void requireRoom(int n, Tokens tokens) {
    if ((long) n * BYTES_PER_VERTEX > Runtime.getRuntime().maxMemory()) {
      throw BadInput.tooLarge(tokens.place());
    }
  }

  private void readLine(Draft draft, int kind) throws IOException {
    switch (kind) {
      case 'a' -> readEdge(draft.edges, nextVertex(), true);
      case 'e' -> readEdge(draft.edges, nextVertex(), false);
      case 's' -> draft.from = readEnd(draft.from);
      case 't' -> draft.to = readEnd(draft.to);
      case 'n' -> readName();
      case 'q' -> draft.annotations.readPatternEdge(tokens);
      case 'f' -> draft.annotations.addLeafHost(nextVertex());
      case 'l' -> draft.annotations.readColour(nextVertex(), tokens);
      case 'm' -> draft.annotations.readAllowance(tokens);
      case 'p' -> throw tokens.error("a second header");
      default -> readEdge(draft.edges, vertex(), request.reading().directed());
    }
  }

  private void readEdge(Edges edges, int u, boolean arc) throws IOException {
    if (edges.lines() >= m && edges.lines() == (PLAIN_DIMACS.contains(word) ? 2 * m : m)) {
      throw tokens.error("more edges than the " + m + " in the header");
    }
    int v = nextVertex();
    boolean weighted = tokens.hasToken();
    edges.add(u, v, arc, weighted, weighted ? tokens.next("a weight") : tokens);
  }

  private int readEnd(int earlier) throws IOException {
    if (earlier != Question.FREE) {
      throw tokens.error("a second " + tokens.quoted() + " line");
    }
    return nextVertex();
  }

  private void readName() throws IOException {
    int v = nextVertex();
    String name = tokens.next("a name").text();
    if (PLAIN_DIMACS.contains(word) && name.matches("[-+]?[0-9.]+([eE][-+]?[0-9]+)?")) {
      skipped.add("n, the weights of vertices");
      return;
    }
    if (nameOf.put(v, name) != null) {
      throw tokens.error("vertex " + (v + 1) + " has a name already");
    }
    if (!namesTaken.add(name)) {
      throw tokens.error("two vertices are named " + tokens.quoted());
    }
  }

  private int nextVertex() throws IOException {
    tokens.next("a vertex");
    return vertex();
  }

  private int vertex() {
    return (int) tokens.number("a vertex", 1, n) - 1;
  }
}
