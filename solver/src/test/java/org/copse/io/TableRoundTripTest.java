package org.copse.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copse.io.text.BadInput;
import org.copse.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes random graphs in every dialect of table, and reads each back. */
class TableRoundTripTest {
  private static final int GRAPHS = 40;

  private record Edge(String tail, String head, String weight) {}

  private record Network(List<String> names, List<Edge> edges) {}

  /** The command's first word is the file's name. */
  private record Dialect(
      String name,
      String command,
      boolean arcs,
      boolean weighted,
      Function<Network, String> writer) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * In a row, U and V are the ends, W the weight, K the same with a comma, I and J count from 0 and
   * 1.
   */
  private static Dialect edgeList(String name, boolean arcs, String top, String row) {
    return new Dialect(
        name,
        "in",
        arcs,
        row.contains("<W>") || row.contains("<K>"),
        graph ->
            top.replace("<N>", "" + graph.names.size()).replace("<M>", "" + graph.edges.size())
                + IntStream.range(0, graph.edges.size())
                    .mapToObj(i -> filled(row, graph.edges.get(i), i))
                    .collect(Collectors.joining("\n")));
  }

  private static String filled(String row, Edge edge, int i) {
    return row.replace("<U>", edge.tail)
        .replace("<V>", edge.head)
        .replace("<W>", edge.weight)
        .replace("<K>", edge.weight.replace('.', ','))
        .replace("<I>", "" + i)
        .replace("<J>", "" + (i + 1));
  }

  private static String lists(Network graph, String afterVertex, String between) {
    StringBuilder text = new StringBuilder();
    for (String name : graph.names) {
      List<String> heads =
          graph.edges.stream().filter(edge -> edge.tail.equals(name)).map(Edge::head).toList();
      text.append(name)
          .append(heads.isEmpty() && !afterVertex.contains(":") ? "" : afterVertex)
          .append(String.join(between, heads))
          .append('\n');
    }
    return text.toString();
  }

  private static String matrix(
      Network graph, String corner, String delimiter, String none, boolean arcs) {
    StringBuilder text = new StringBuilder(corner + String.join(delimiter, graph.names));
    for (String u : graph.names) {
      text.append('\n').append(u);
      for (String v : graph.names) {
        text.append(delimiter)
            .append(
                graph.edges.stream()
                    .filter(
                        edge ->
                            (edge.tail.equals(u) && edge.head.equals(v))
                                || (!arcs && edge.tail.equals(v) && edge.head.equals(u)))
                    .map(Edge::weight)
                    .findFirst()
                    .orElse(none));
      }
    }
    return text.toString();
  }

  static List<Dialect> dialects() {
    return List.of(
        edgeList("pairs", false, "", "<U> <V>"),
        edgeList("NCOL", false, "", "<U> <V> <W>"),
        edgeList("CSV", false, "", "<U>,<V>,<W>"),
        edgeList("pandas", false, ",source,target,weight\n", "<I>,<U>,<V>,<W>"),
        edgeList("pandas, own titles", false, ",here,there,far\n", "<I>,<U>,<V>,<W>"),
        edgeList(
            "write.table", false, "\"from\" \"to\" \"weight\"\n", "\"<J>\" \"<U>\" \"<V>\" <W>"),
        edgeList("write.table of pairs", false, "\"V1\" \"V2\"\n", "\"<J>\" <U> <V>"),
        edgeList(
            "write.csv2", false, "\"\";\"from\";\"to\";\"w\"\n", "\"<J>\";\"<U>\";\"<V>\";<K>"),
        edgeList(
            "German Excel", false, "Strecken;;\r\n;;\r\nVon;Nach;Preis\r\n", "<U>;<V>;<K> €\r"),
        edgeList(
            "Gephi", true, "Source,Target,Type,Id,Label,Weight\n", "<U>,<V>,Directed,<I>,,<W>"),
        edgeList(
            "Cytoscape",
            false,
            "SUID,name,shared name,score\n",
            "7<I>,<U> (pp) <V>,<U> (pp) <V>,<W>"),
        edgeList("NetworkX", false, "", "<U> <V> {}"),
        edgeList("NetworkX with data", false, "", "<U> <V> {'kind': 'a, b', 'weight': <W>}"),
        edgeList("SNAP", true, "# Directed graph\n# FromNodeId\tToNodeId\n", "<U>\t<V>"),
        edgeList("KONECT", true, "% asym posweighted\n% <M> <N> <N>\n", "<U> <V>\t<W> 119900<I>"),
        edgeList(
            "STRING",
            false,
            "#node1\tnode2\tnode1_string_id\tcombined_score\n",
            "<U>\t<V>\t9606.<I>\t<W>"),
        edgeList(
            "BioGRID",
            false,
            "#BioGRID Interaction ID\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\n",
            "<J>\t<U>\t<V>"),
        edgeList("counts", false, "<N>,<M>\n", "<U>,<V>,<W>"),
        edgeList("arrows", true, "", "<U> -> <V> <W>"),
        edgeList("Markdown", false, "| from | to |\n|---|---|\n", "| <U> | <V> |"),
        new Dialect("SIF", "in", false, false, graph -> lists(graph, "\tpp\t", "\t")),
        new Dialect(
            "SIF by its name", "in.sif", false, false, graph -> lists(graph, " meets ", " ")),
        new Dialect(
            "adjlist",
            "in --format adjlist --directed",
            true,
            false,
            graph -> lists(graph, " ", " ")),
        new Dialect("lists with colons", "in", false, false, graph -> lists(graph, ": ", ", ")),
        new Dialect(
            "pandas matrix", "in", false, true, graph -> matrix(graph, ",", ",", "0.0", false)),
        new Dialect("R matrix", "in", false, true, graph -> matrix(graph, "", " ", "0", false)),
        new Dialect(
            "typed matrix", "in", true, true, graph -> matrix(graph, "\t", "\t", "-", true)));
  }

  private static Network random(Random random) {
    int n = 3 + random.nextInt(random.nextBoolean() ? 4 : 20);
    List<String> towns = List.of("Arlow", "Brisk", "Corve", "Zürich", "Elvet");
    int style = random.nextInt(4);
    List<String> names =
        IntStream.range(0, n)
            .mapToObj(
                v ->
                    style < 2
                        ? "" + (v + style)
                        : style == 2 ? "n" + v : towns.get(v % 5) + "e".repeat(v / 5))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (int v = 1; v < n; v++) {
      int parent = random.nextInt(v);
      for (int u = 0; u < v; u++) {
        if (u == parent || random.nextInt(n) == 0) {
          boolean turn = random.nextBoolean();
          String weight =
              BigDecimal.valueOf(2 + random.nextInt(98), random.nextInt(3))
                  .stripTrailingZeros()
                  .toPlainString();
          edges.add(new Edge(names.get(turn ? v : u), names.get(turn ? u : v), weight));
        }
      }
    }
    Collections.shuffle(edges, random);
    return new Network(names, edges);
  }

  /** A small table of numbers may by chance fit two readings, and is then refused with the flag. */
  @ParameterizedTest
  @MethodSource("dialects")
  void graphIsReadBackAsItWasWritten(Dialect dialect) {
    Random random = new Random(dialect.name.hashCode());
    List<String> refusals = new ArrayList<>();
    for (int i = 0; i < GRAPHS * Samples.SCALE; i++) {
      Network graph = random(random);
      Set<String> expected = new TreeSet<>();
      for (Edge edge : graph.edges) {
        expected.add(
            TableDialectsTest.edge(
                edge.tail, edge.head, dialect.arcs, dialect.weighted ? edge.weight : "1"));
      }
      String text = dialect.writer.apply(graph);
      try {
        assertEquals(
            expected, TableDialectsTest.edges(TableDialectsTest.read(dialect.command, text)), text);
      } catch (BadInput e) {
        assertTrue(e.getMessage().contains(" --"), e.getMessage() + "\n" + text);
        refusals.add(e.getMessage() + "\n" + text);
      }
    }
    assertTrue(
        20 * refusals.size() <= GRAPHS * Samples.SCALE,
        () -> refusals.size() + " refused, as " + refusals.get(0));
  }
}
