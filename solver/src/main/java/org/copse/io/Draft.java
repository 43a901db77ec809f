package org.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.copse.graph.ExactWeights;
import org.copse.graph.Graph;
import org.copse.problem.BudgetQuestion;
import org.copse.problem.DetourQuestion;
import org.copse.problem.Instance;
import org.copse.problem.InternalQuestion;
import org.copse.problem.LongQuestion;
import org.copse.problem.MstQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Problem;
import org.copse.problem.Question;
import org.copse.problem.Rounding;
import org.copse.problem.Shape;
import org.copse.problem.SubtreeQuestion;
import org.copse.problem.TreeQuestion;
import org.jspecify.annotations.Nullable;

/** What a file says, before the command line has had its say and the weights have their unit. */
final class Draft {
  private static final Set<String> WEIGHT_NAMES =
      Set.of("weight", "weights", "w", "cost", "length", "len", "distance", "dist", "value");

  private static final int SEVERAL = -2;

  final String source;
  final Request request;
  final Edges edges;
  final Annotations annotations = new Annotations();
  final List<String> notes = new ArrayList<>();

  /** The problem that is asked: the command's, or else the file's. */
  final Problem problem;

  int n;

  /** The names or ids by which the file refers to its vertices. */
  final Names ids = new Names();

  /** One for each vertex, or empty where vertices go by number. */
  List<String> names = ids;

  /** The vertex with each label that is no name, or SEVERAL. */
  private final Map<String, Integer> labelled = new HashMap<>();

  /** Negative if the file has none, as is the number of leaves. */
  int k = -1;

  int leaves = -1;

  /** Whether the format leaves the direction open. */
  boolean mayHideArcs;

  @Nullable BigDecimal budget;

  int from = Question.FREE;
  int to = Question.FREE;

  Draft(String source, Request request, Problem problem) {
    this.source = source;
    this.request = request;
    this.problem = problem;
    edges = new Edges(request, problem);
  }

  /** Whether a column or an attribute of this name plainly holds the weights. */
  static boolean isWeightName(String name) {
    return WEIGHT_NAMES.contains(name.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns the vertex with this name or id, and makes it if it is new. Accents are composed first.
   */
  int named(String spelt, Tokens place) {
    String name = composed(spelt);
    byte[] bytes = name.getBytes(UTF_8);
    if (bytes.length > Tokens.LONGEST) {
      place.holding(name); // Refuses one that the native format could not hold.
    }
    return named(bytes, 0, bytes.length);
  }

  /** The same for a range of UTF-8 that needs no composing. */
  int named(byte[] bytes, int from, int to) {
    int v = ids.number(bytes, from, to);
    n = ids.size();
    return v;
  }

  /** Lets a flag find a vertex by a label that does not serve as its name. */
  void alias(int v, String label) {
    labelled.merge(label, v, (one, other) -> one.equals(other) ? one : SEVERAL);
  }

  private static String composed(String name) {
    return CharMatcher.ascii().matchesAllOf(name)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Whether this is the graph to read, of several in a file that count from 1. */
  boolean wantsGraph(int number) {
    return number == Objects.requireNonNullElse(request.reading().graph(), 1);
  }

  /**
   * Requires that it is clear which of so many graphs was meant, and returns the remark on that.
   */
  String chosenGraph(int graphs) {
    Integer chosen = request.reading().graph();
    if (chosen == null ? graphs != 1 : chosen > graphs) {
      throw new BadInput(
          source
              + ": holds "
              + graphs
              + " graphs"
              + (graphs > 0 ? "; choose one with --graph 1.." + graphs : ""));
    }
    return graphs > 1 ? "; graph " + chosen + " of " + graphs : "";
  }

  /** Notes how a file that is not native was read. */
  void describe(String format, String extra) {
    notes.add(
        String.format(
            Locale.ROOT,
            "read as %s: %s, %s, %d vertices, %d edge lines%s",
            format,
            edges.directed() ? "directed" : "undirected",
            edges.weighted() ? "weighted" : "unweighted",
            n,
            edges.lines(),
            extra));
  }

  /** Applies the flags, and returns the instance in which every witness is weighed exactly. */
  Instance finish() throws IOException {
    request.requireFitting(problem);
    if (k < 0 && request.lacksK(problem)) {
      String flag =
          problem == Problem.TREE ? "pattern; give one with --pattern" : "k; give one with -k";
      throw new BadInput(source + ": the file has no " + flag);
    }
    k = request.k() != null ? request.k() : k;
    Shape shape = problem == Problem.TREE ? shape() : new Shape(new int[0], new int[0]);
    int first = vertex("--from", request.from(), from);
    int last = vertex("--to", request.to(), to);
    int mostVertices = problem == Problem.BUDGET ? n : Math.min(k, n);
    int terms = Math.max(1, mostVertices - 1);
    Edges.Weighed weighed = edges.build(n, terms);
    Graph graph = weighed.graph();
    long merged = edges.lines() - graph.arcCount() / (graph.directed() ? 1 : 2);
    if (mayHideArcs && merged > 0 && !graph.directed()) {
      notes.add(merged + " lines are loops or repeats; --directed would tell 'a b' from 'b a'");
    }
    if (request.reading().certainty() != null && edges.wantsWeights()) {
      if (!edges.weighted()) {
        throw new BadInput("--confidence: " + source + " has no weights; name them with --weight");
      }
      notes.add(
          "a weight is -ln(confidence / " + request.reading().certainty() + "), to nine decimals");
    }
    Question question =
        switch (problem) {
          case PATH -> new PathQuestion(graph, k, first, last);
          case TREE ->
              new TreeQuestion(graph, shape, Question.only(first), annotations.leafHosts(this));
          case LEAVES -> new SubtreeQuestion(graph, k, leaves(), Question.only(first), null);
          case MOTIF ->
              new SubtreeQuestion(graph, k, 0, Question.only(first), annotations.motif(this));
          case INTERNAL -> new InternalQuestion(graph, k, first);
          case MST -> new MstQuestion(graph, k, first);
          case BUDGET ->
              new BudgetQuestion(graph, Rounding.unitsWithin(budget(), weighed.exponent()), first);
          case LONGEST -> new LongQuestion(graph, Math.max(0, k), first, last, false);
          case CYCLE -> new LongQuestion(graph, k, Question.FREE, Question.FREE, true);
          case DETOUR ->
              new DetourQuestion(graph, k, end(first, "s", "--from"), end(last, "t", "--to"));
        };
    Instance instance = new Instance(question, names, weighed.exponent(), notes, null);
    ExactWeights exact = weighed.exact();
    return exact == null
        ? instance
        : instance.rounded(Rounding.of(exact, terms, problem == Problem.BUDGET ? budget() : null));
  }

  /** Returns the vertex that a flag names, or the file's own if the flag is absent. */
  int vertex(String flag, @Nullable String name, int own) {
    if (name == null) {
      return own;
    }
    int v = names.contains(name) ? names.indexOf(name) : ids.find(composed(name));
    if (names.isEmpty() && name.matches("[0-9]{1,9}")) {
      v = Integer.parseInt(name) - 1;
    }
    v = v < 0 ? labelled.getOrDefault(name, -1) : v;
    if (v == SEVERAL) {
      throw new BadInput(
          flag
              + ": "
              + source
              + " has several vertices labelled "
              + BadInput.quote(name)
              + "; give an id");
    }
    if (v < 0 || v >= n) {
      String known = names.isEmpty() ? "; its vertices are 1.." + n : BadInput.suggest(name, names);
      throw new BadInput(flag + ": " + source + " has no vertex " + BadInput.quote(name) + known);
    }
    return v;
  }

  private int end(int v, String line, String flag) {
    if (v == Question.FREE) {
      throw new BadInput(
          source + ": a detour needs both ends; add an '" + line + "' line or " + flag);
    }
    return v;
  }

  private Shape shape() throws IOException {
    Request.Source file = request.extras().pattern();
    if (file == null && k > 1 && !annotations.hasPattern()) {
      throw new BadInput(source + ": the file has no q lines; give a pattern with --pattern");
    }
    Shape shape =
        file == null
            ? annotations.shape(k, source)
            : PatternFile.read(file, edges.directed(), notes);
    if (request.k() != null && k != shape.k()) {
      throw new BadInput("-k: the pattern has " + shape.k() + " vertices, not " + k);
    }
    k = shape.k();
    return shape;
  }

  private int leaves() {
    Integer given = request.extras().leaves();
    if (given == null && leaves < 0) {
      throw new BadInput(source + ": the file has no number of leaves; give one with --leaves");
    }
    return given != null ? given : leaves;
  }

  private BigDecimal budget() {
    BigDecimal given = request.extras().budget() != null ? request.extras().budget() : budget;
    if (given == null) {
      throw new BadInput(source + ": the file has no budget; give one with --budget");
    }
    return given;
  }
}
