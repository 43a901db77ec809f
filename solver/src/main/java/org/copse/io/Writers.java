package org.copse.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import org.copse.graph.ExactWeights;
import org.copse.graph.Graph;
import org.copse.problem.Answer;
import org.copse.problem.BudgetQuestion;
import org.copse.problem.DetourQuestion;
import org.copse.problem.Instance;
import org.copse.problem.InternalQuestion;
import org.copse.problem.LongQuestion;
import org.copse.problem.Motif;
import org.copse.problem.MstQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Question;
import org.copse.problem.Rounding;
import org.copse.problem.SubtreeQuestion;
import org.copse.problem.TreeQuestion;
import org.copse.problem.Witness;

/** Writes answers and native instances. */
public final class Writers {
  private Writers() {}

  /** Writes an answer in the instance's names and decimals. */
  public static void answer(Instance instance, Answer answer, Writer out) throws IOException {
    comments(instance.notes(), out);
    comments(answer.notes(), out);
    out.write("s " + answer.status() + "\n");
    if (answer.hasWitness()) {
      if (instance.question().objective() != Question.Objective.NONE) {
        out.write("o " + instance.value(answer.witness()) + "\n");
      }
      if (answer.bound().isPresent()) {
        out.write("b " + instance.value(answer.bound().getAsLong()) + "\n");
      }
      witness(instance, answer.witness(), out);
    }
    for (String line : answer.proof().lines()) {
      out.write("x " + line + "\n");
    }
    out.flush();
  }

  private static void witness(Instance instance, Witness witness, Writer out) throws IOException {
    out.write('v');
    for (int v : witness.vertices()) {
      out.write(" " + token(instance.name(v)));
    }
    out.write('\n');
    for (int i = 0; i < witness.parents().length; i++) {
      int parent = witness.parents()[i];
      if (parent >= 0) {
        out.write(
            "e "
                + token(instance.name(parent))
                + " "
                + token(instance.name(witness.vertices()[i]))
                + "\n");
      }
    }
  }

  /** Returns what follows n and m in the header. */
  private static String parameters(Instance instance) {
    Question question = instance.question();
    return switch (question.problem()) {
      case PATH -> " " + ((PathQuestion) question).k();
      case TREE -> " " + ((TreeQuestion) question).k();
      case LEAVES ->
          " " + ((SubtreeQuestion) question).k() + " " + ((SubtreeQuestion) question).leaves();
      case MOTIF -> " " + ((SubtreeQuestion) question).k();
      case INTERNAL -> " " + ((InternalQuestion) question).k();
      case LONGEST, CYCLE ->
          ((LongQuestion) question).k() == 0 ? "" : " " + ((LongQuestion) question).k();
      case DETOUR -> " " + ((DetourQuestion) question).surplus();
      case MST -> " " + ((MstQuestion) question).k();
      case BUDGET -> " " + budget(instance);
    };
  }

  private static String budget(Instance instance) {
    Rounding rounding = instance.rounding();
    BigDecimal exact = rounding == null ? null : rounding.budget();
    return number(
        exact != null
            ? exact.toPlainString()
            : instance.decimal(((BudgetQuestion) instance.question()).budget()));
  }

  /** Returns a decimal as a token: with an exponent, if its zeros alone make it too long. */
  private static String number(String plain) {
    return plain.length() <= Tokens.LONGEST ? plain : new BigDecimal(plain).toString();
  }

  /**
   * Returns a line for an edge that is parallel to a lighter one and the file's heaviest, or
   * nothing. It changes no answer, but proofs in format 1 take their unit from it.
   */
  private static String heaviestParallel(Instance instance) {
    Rounding rounding = instance.rounding();
    if (rounding == null) {
      return "";
    }
    ExactWeights weights = rounding.weights();
    if (weights.largestInFile().compareTo(weights.most().max(weights.least().abs())) <= 0) {
      return "";
    }
    Graph graph = instance.question().graph();
    return edge(graph, graph.tails()[0], 0)
        + " "
        + number(weights.largestInFile().toPlainString())
        + "\n";
  }

  private static String edge(Graph graph, int tail, int arc) {
    return (graph.directed() ? "a " : "") + (tail + 1) + " " + (graph.head(arc) + 1);
  }

  /** Writes an instance that reads back as the same question, with the same vertex numbers. */
  public static void instance(Instance instance, Writer out) throws IOException {
    Question question = instance.question();
    Graph graph = question.graph();
    comments(instance.notes(), out);
    // A loop is the only way to say that a graph without arcs is directed.
    boolean loop = graph.directed() && graph.arcCount() == 0;
    int m = graph.directed() ? Math.max(1, graph.arcCount()) : graph.arcCount() / 2;
    String parallel = heaviestParallel(instance);
    m += parallel.isEmpty() ? 0 : 1;
    out.write(
        "p " + question.problem().word() + " " + graph.n() + " " + m + parameters(instance) + "\n");
    if (question.from() != Question.FREE) {
      out.write("s " + (question.from() + 1) + "\n");
    }
    if (question.to() != Question.FREE) {
      out.write("t " + (question.to() + 1) + "\n");
    }
    for (int v = 0; v < instance.names().size(); v++) {
      out.write("n " + (v + 1) + " " + token(instance.names().get(v)) + "\n");
    }
    annotations(question, out);
    out.write(loop ? "a 1 1\n" : parallel);
    boolean weighted = instance.isWeighted();
    for (int v = 0; v < graph.n(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.directed() || v < graph.head(arc)) {
          out.write(edge(graph, v, arc));
          out.write(weighted ? " " + number(instance.weight(arc)) + "\n" : "\n");
        }
      }
    }
    out.flush();
  }

  private static void annotations(Question question, Writer out) throws IOException {
    if (question instanceof TreeQuestion tree) {
      for (int i = 0; i < tree.k() - 1; i++) {
        out.write(
            "q " + (tree.shape().tails()[i] + 1) + " " + (tree.shape().heads()[i] + 1) + "\n");
      }
      for (int v : tree.leafHosts().stream().toArray()) {
        out.write("f " + (v + 1) + "\n");
      }
    }
    Motif motif = question instanceof SubtreeQuestion subtree ? subtree.motif() : null;
    for (int v = 0; motif != null && v < motif.colour().length; v++) {
      out.write("l " + (v + 1) + " " + token(motif.names().get(motif.colour()[v])) + "\n");
    }
    for (int colour = 0; motif != null && colour < motif.allowed().length; colour++) {
      out.write("m " + token(motif.names().get(colour)) + " " + motif.allowed()[colour] + "\n");
    }
  }

  private static void comments(List<String> notes, Writer out) throws IOException {
    for (String note : notes) {
      out.write("c " + note + "\n");
    }
  }

  /** Returns a name as one token: bare if it can be, and otherwise a JSON string. */
  public static String token(String name) {
    if (!name.isEmpty()
        && name.chars().noneMatch(c -> c == '"' || Character.isSpaceChar(c) || isControl(c))) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (isControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }
}
