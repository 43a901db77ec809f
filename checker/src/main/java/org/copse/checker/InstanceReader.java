package org.copse.checker;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the native instance format. */
final class InstanceReader {
  private final Lines lines;
  private final IntStream.Builder tails = IntStream.builder();
  private final IntStream.Builder heads = IntStream.builder();
  private final List<BigDecimal> weights = new ArrayList<>();
  private final Map<String, Integer> vertexByName = new HashMap<>();
  private final BitSet named = new BitSet();
  private String problem = "";
  private BigDecimal budget = BigDecimal.ZERO;
  private final Extras extras;
  private long wanted;
  private int leaves;
  private boolean weighed;
  private boolean plain;
  private boolean directed;
  private int n;
  private long edgeLines;
  private long weightedLines;
  private int from = Claim.FREE;
  private int to = Claim.FREE;

  InstanceReader(Lines lines) {
    this.lines = lines;
    extras = new Extras(lines);
  }

  Instance read() throws IOException {
    if (!"p".equals(lines.nextLine())) {
      throw lines.error("expected the header 'p path n m k'");
    }
    problem = lines.token("a problem");
    if (!problem.matches("path|tree|leaves|internal|mst|budget|longest|cycle|detour|motif")) {
      throw lines.error("unknown problem " + Lines.show(problem) + "; try 'copse check'");
    }
    n = (int) number(lines.token("n"), "n", 0, 100_000_000);
    long m = number(lines.token("m"), "m", 0, 1_000_000_000);
    readParameters();
    lines.endLine();
    for (String word = lines.nextLine(); word != null; word = lines.nextLine()) {
      readLine(word);
      lines.endLine();
      if (edgeLines > m) {
        throw lines.error("more edges than the " + m + " in the header");
      }
    }
    if (edgeLines < m) {
      throw lines.error("the file ends after " + edgeLines + " of " + m + " edges");
    }
    if (!named.isEmpty() && named.cardinality() < n) {
      throw lines.error("vertex " + (named.nextClearBit(0) + 1) + " has no name");
    }
    return build();
  }

  private void readParameters() throws IOException {
    if (problem.equals("budget")) {
      budget = Decimals.read(lines, 2000);
      wanted = n;
    } else if (!problem.equals("longest") || lines.hasToken()) {
      wanted =
          number(lines.token("k"), "k", problem.matches("detour|internal") ? 0 : 1, Long.MAX_VALUE);
    }
    if (problem.equals("leaves")) {
      leaves = (int) Math.min(number(lines.token("l"), "l", 0, Long.MAX_VALUE), n + 1L);
    }
    if (budget.signum() < 0) {
      throw lines.error("the budget is negative");
    }
    weighed = problem.matches("path|tree|mst|budget");
    plain = problem.matches("mst|budget|motif");
  }

  /** Whether the problem has a use for a line. One that it would ignore is a misunderstanding. */
  private boolean takes(String word) {
    return switch (word) {
      case "s" -> !problem.equals("cycle");
      case "t" -> problem.matches("path|longest|detour");
      case "q", "f" -> problem.equals("tree");
      case "l", "m" -> problem.equals("motif");
      default -> true;
    };
  }

  private void readLine(String word) throws IOException {
    if (!takes(word)) {
      throw lines.error("'" + problem + "' takes no '" + word + "' line");
    }
    switch (word) {
      case "a" -> readEdge(vertex(), true);
      case "e" -> readEdge(vertex(), false);
      case "s" -> from = readEnd(from);
      case "t" -> to = readEnd(to);
      case "n" -> {
        int v = vertex();
        if (named.get(v) || vertexByName.put(lines.token("a name"), v) != null) {
          throw lines.error("a vertex or a name is named twice");
        }
        named.set(v);
      }
      case "q" -> extras.addPatternEdge(node(), node());
      case "f" -> extras.addLeafHost(vertex());
      case "l" -> extras.addColour(vertex(), lines.token("a colour"));
      case "m" ->
          extras.allow(
              lines.token("a colour"),
              number(lines.token("a count"), "a count", 0, Long.MAX_VALUE));
      default -> readEdge((int) number(word, "a vertex", 1, n) - 1, false);
    }
  }

  private int readEnd(int before) throws IOException {
    if (before != Claim.FREE) {
      throw lines.error("an end is given twice");
    }
    return vertex();
  }

  private void readEdge(int u, boolean arc) throws IOException {
    int v = vertex();
    BigDecimal weight = BigDecimal.ONE;
    if (lines.hasToken()) {
      weight = Decimals.read(lines, 1000);
      weightedLines++;
    }
    edgeLines++;
    if (weightedLines != 0 && weightedLines != edgeLines) {
      throw lines.error("some edges have a weight and some have none");
    }
    weight = weighed ? weight : BigDecimal.ONE;
    directed |= arc;
    if (plain && (arc || weight.signum() < 0)) {
      throw lines.error(problem + " takes no " + (arc ? "arc" : "negative weight"));
    }
    if (u != v) {
      addArc(u, v, weight);
      if (!arc) {
        addArc(v, u, weight);
      }
    }
  }

  private void addArc(int u, int v, BigDecimal weight) {
    tails.add(u);
    heads.add(v);
    weights.add(weight);
  }

  private Instance build() {
    int k = (int) Math.min(wanted, n + 1L);
    int terms = Math.max(1, Math.min(k, n) - 1);
    return new Instance(
        new ExactWeights(n, tails.build().toArray(), heads.build().toArray(), weights, terms),
        problem.equals("budget") ? budget : null,
        asker(k),
        vertexByName);
  }

  private Instance.Asker asker(int k) {
    if (problem.equals("detour") && (from == Claim.FREE || to == Claim.FREE)) {
      throw lines.error("a detour needs an s line and a t line");
    }
    BitSet roots = new BitSet();
    roots.set(Math.max(0, from), from != Claim.FREE);
    return switch (problem) {
      case "path" -> (graph, units) -> new Claim(graph, k, from, to, Claim.NO_LIMIT);
      case "tree" -> {
        Shape shape = extras.shape(wanted, directed, from);
        yield (graph, units) -> new PatternClaim(graph, shape, Claim.NO_LIMIT);
      }
      case "leaves" -> (graph, units) -> SubtreeClaim.withLeaves(graph, directed, k, leaves, roots);
      case "motif" -> (graph, units) -> extras.motif(graph, k, roots);
      case "internal" -> (graph, units) -> new InternalQuestion(graph, directed, k, from);
      case "mst" -> (graph, units) -> MstClaim.of(graph, k, from, Claim.NO_LIMIT);
      case "budget" -> (graph, units) -> new BudgetQuestion(graph, units, from);
      case "longest" -> (graph, units) -> new LongClaim(graph, k, from, to, false, directed);
      case "cycle" ->
          (graph, units) -> new LongClaim(graph, k, Claim.FREE, Claim.FREE, true, directed);
      case "detour" -> (graph, units) -> new DetourQuestion(graph, k, from, to);
      default -> throw new IllegalStateException(problem);
    };
  }

  private int node() throws IOException {
    return (int) number(lines.token("a pattern vertex"), "a pattern vertex", 1, 100_000_000) - 1;
  }

  private int vertex() throws IOException {
    return (int) number(lines.token("a vertex"), "a vertex", 1, n) - 1;
  }

  private long number(String text, String what, long least, long most) {
    long value = Lines.natural(text);
    if (value < least || value > most) {
      String range =
          most == Long.MAX_VALUE ? " of at least " + least : " in " + least + ".." + most;
      throw lines.error("expected " + what + range + ", found " + Lines.show(text));
    }
    return value;
  }
}
