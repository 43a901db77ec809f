package org.copse.io;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows the formats that no reader takes, since their lines could pass for an edge list's. */
final class ForeignFormats {
  /** By how the first line that is no comment starts. */
  private static final List<Map.Entry<String, Pattern>> OPENINGS =
      List.of(
          opening("UCINET's DL", "(?i)dl($|[ \t,]+(n[rcm]?|format)[ \t]*=|[ \t,]+n[ \t]+[0-9]+$)"),
          opening("NetDraw's VNA or a Network Workbench file", "(?i)\\*(node|tie)"),
          opening("LEDA's format", "LEDA\\.GRAPH"),
          opening("LEMON's LGF", "@(nodes|arcs|edges|attributes)\\b[ \t]*$"),
          opening("Tulip's TLP", "\\(tlp\\b"),
          opening("GDF", "(?i)(node|edge)def>"),
          opening("Ligra's format", "(Weighted)?(AdjacencyGraph|EdgeArray)$"),
          opening("Mermaid", "(graph|flowchart)[ \t]+(T[DB]|BT|LR|RL)(;|$)|```"),
          opening("PlantUML", "@start(uml|dot)"),
          opening("RDF", "(?i)@?(prefix[ \t]+\\S*:|base)[ \t]*<|<\\S+>[ \t]+<\\S+>[ \t].*\\.$"),
          opening("YAML", "---$|(nodes|edges|graph|links|vertices):$"),
          opening("a Newick tree", "\\(.*,.*\\)\\S*;$"),
          opening("a nauty or plantri code", ">>\\w+( [lb]e)?<<"),
          opening("dreadnaut's input", "n=[0-9]+[ \t].*g$"),
          opening("ARFF", "(?i)@relation[ \t]"),
          opening("OBO", "format-version:"),
          opening("Graphviz's plain output", "graph [0-9.]+ [0-9.]+ [0-9.]+$"),
          opening("gSpan's format", "t (# -?[0-9]+|[0-9]+ [0-9]+)$(?s:.*)^v [0-9]+ "),
          opening("LaTeX or RTF", "\\\\(documentclass|begin)\\b|\\{\\\\rtf"),
          opening(
              "a program's text",
              "\\[\\s*\\(|Graph\\[|\\{[^{}\\n]*(->|\\\\\\[)|\\{\\{|[\\w.]+[ \t]*=[ \t]*[\\[{]"
                  + "|(?i:create|merge)[ \t]*\\(|(?i:insert into|create table)[ \t]"));

  private static final Pattern DIMACS_LINE =
      Pattern.compile("[ea]([ \t]+[0-9]+){2}([ \t]+\\S+)?|[cnv]([ \t].*)?");
  private static final Pattern BOEING_TYPE =
      Pattern.compile("(?i)[rcip][suhzr][ae]( +[0-9]+){3,4}");
  private static final Pattern LGL_LINE = Pattern.compile("# \\S+|[^#\\s]\\S*( [-+.0-9eE]+)?");

  /** How much of a line shows its kind. */
  private static final int OPENING = 400;

  private ForeignFormats() {}

  private static Map.Entry<String, Pattern> opening(String format, String regex) {
    return Map.entry(format, Pattern.compile(regex, Pattern.MULTILINE));
  }

  /**
   * Returns the name of the format, if it is one of these.
   *
   * @param lines the first lines that are not blank
   * @param content those of them that are no comments
   */
  static @Nullable String of(List<String> lines, List<String> content) {
    if (lines.stream().anyMatch(line -> line.indexOf(0) >= 0 || line.startsWith("%PDF-"))) {
      return "binary data";
    }
    String opening =
        content.stream()
            .limit(2)
            .map(line -> line.substring(0, Math.min(OPENING, line.length())))
            .collect(Collectors.joining("\n"));
    for (Map.Entry<String, Pattern> format : OPENINGS) {
      if (format.getValue().matcher(opening).lookingAt()) {
        return format.getKey();
      }
    }
    if (lines.size() > 3
        && BOEING_TYPE.matcher(lines.get(2)).matches()
        && lines.get(3).startsWith("(")) {
      return "a Harwell-Boeing matrix";
    }
    if (isDimacsBody(content)) {
      return "DIMACS lines without their 'p' header";
    }
    return isTgf(lines) ? "TGF" : isLgl(lines, content) ? "LGL" : null;
  }

  /** DIMACS has edges or else arcs, among comments and lines on the vertices. */
  private static boolean isDimacsBody(List<String> content) {
    if (!content.stream().allMatch(line -> DIMACS_LINE.matcher(line).matches())) {
      return false;
    }
    long edges = content.stream().filter(line -> line.startsWith("e")).count();
    long arcs = content.stream().filter(line -> line.startsWith("a")).count();
    return edges + arcs > 1 && (edges == 0 || arcs == 0);
  }

  /** TGF lists each node once, then a line '#', then edges between those nodes. */
  private static boolean isTgf(List<String> lines) {
    int divide = lines.indexOf("#");
    if (divide < 2 || lines.get(0).startsWith("#")) {
      return false;
    }
    Set<String> nodes = firstWords(lines.subList(0, divide));
    List<String> edges = lines.subList(divide + 1, lines.size());
    return nodes.size() == divide && !edges.isEmpty() && nodes.containsAll(firstWords(edges));
  }

  /** LGL has a line '# vertex', then a line for each neighbour, with or without a weight. */
  private static boolean isLgl(List<String> lines, List<String> content) {
    if (content.isEmpty()
        || !lines.get(0).startsWith("# ")
        || !lines.stream().allMatch(line -> LGL_LINE.matcher(line).matches())) {
      return false;
    }
    Set<String> neighbours = firstWords(content);
    return content.stream().allMatch(line -> line.matches("[^\\s,;|]+"))
        || lines.stream()
            .anyMatch(line -> line.startsWith("# ") && neighbours.contains(line.substring(2)));
  }

  private static Set<String> firstWords(List<String> lines) {
    return lines.stream().map(line -> line.split("[ \t]", 2)[0]).collect(Collectors.toSet());
  }
}
