package org.copse.io;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.io.Drawn.Link;
import org.copse.io.text.BadInput;
import org.copse.question.Instance;
import org.copse.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes random graphs in each format and dialect, and reads them back without naming it. */
class RoundTripTest {
  private static final IntFunction<String> FROM_ZERO = Integer::toString;
  private static final IntFunction<String> FROM_ONE = v -> Integer.toString(v + 1);
  private static final IntFunction<String> WORDS =
      v -> List.of("Bad Ems ", "Zürich", "#", "北").get(v % 4) + v;

  private enum Trait {
    NEVER,
    MAYBE,
    ALWAYS;

    boolean draw(Random random) {
      return this == ALWAYS || (this == MAYBE && random.nextBoolean());
    }
  }

  private record Dialect(
      String name,
      IntFunction<String> names,
      Trait arcs,
      Trait weights,
      Function<Drawn, String> writer) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Dialect> dialects() {
    return Stream.of(withAttributes(), inJson(), inLines(), asMatrices()).flatMap(List::stream);
  }

  private static List<Dialect> withAttributes() {
    return List.of(
        named(
            "DOT",
            g ->
                g.either("digraph", "strict graph")
                    + " {\n"
                    + g.nodes("\"$v\";", "\n")
                    + g.links("\"$u\"" + g.either("->", "--") + "\"$v\"$w", " [weight=$]", "\n")
                    + "}"),
        named(
            "DOT with defaults",
            g ->
                g.either("digraph", "graph")
                    + " g {"
                    + g.links(
                        "{ $w \"$u\":p " + g.either("->", "--") + " {\"$v\"} }",
                        "edge [len=\"$\"]",
                        ";")
                    + g.nodes("\"$v\"", " ")
                    + "}"),
        named(
            "GML",
            g ->
                "graph [\n"
                    + g.links("edge [ source $u0 target $v0 $w ]", "value $", "\n")
                    + g.nodes("node [ id $v0 label \"$v\" ]", "\n").replace("ü", "&uuml;")
                    + " directed "
                    + g.either("1", "0")
                    + " ]"),
        named("GraphML", g -> graphMl(g, "<node id='$v'/>", "source='$u' target='$v'")),
        named(
            "yEd's GraphML",
            g ->
                graphMl(
                    g,
                    "<node id='n$v0'><data key='g'><y:ShapeNode><y:NodeLabel>$v<y:LabelModel/>\n"
                        + "</y:NodeLabel></y:ShapeNode></data></node>",
                    "source='n$u0' target='n$v0'")),
        named(
            "Pajek",
            g -> pajek(g) + g.either("*Arcs\n", "*edges\n") + g.links("$u1 $v1$w", " $", "\n")),
        new Dialect(
            "Pajek's lists",
            WORDS,
            Trait.MAYBE,
            Trait.NEVER,
            g ->
                pajek(g)
                    + g.either("*Arcslist\n", "*Edgeslist\n")
                    + g.rows(u -> (u + 1) + " " + g.neighbours(u, "$v1", " "))));
  }

  private static List<Dialect> inJson() {
    return List.of(
        named(
            "node-link",
            g -> json(g, "{\"id\":\"$v\"}", "links", "{\"source\":\"$u\",\"target\":\"$v\"$w}")),
        named(
            "node-link with edges",
            g ->
                json(
                    g,
                    "{\"id\":$v1,\"label\":\"$v\"}",
                    "edges",
                    "{\"source\":$u1,\"target\":$v1$w}")),
        named(
            "node-link by position",
            g -> json(g, "{\"name\":\"$v\"}", "links", "{\"source\":$u0,\"target\":$v0$w}")),
        named(
            "Cytoscape",
            g ->
                "{\"elements\":"
                    + json(
                        g,
                        "{\"data\":{\"id\":\"$v0\",\"name\":\"$v\"}}",
                        "edges",
                        "{\"data\":{\"source\":\"$u0\",\"target\":\"$v0\"$w}}")
                    + "}"),
        named(
            "JSON adjacency",
            g ->
                "{\"directed\":"
                    + g.directed()
                    + ",\"nodes\":["
                    + g.nodes("{\"id\":\"$v\"}", ",")
                    + "],\"adjacency\":["
                    + IntStream.range(0, g.n())
                        .mapToObj(u -> "[" + g.neighbours(u, "{\"id\":\"$v\"$w}", ",") + "]")
                        .collect(joining(","))
                    + "]}"));
  }

  private static List<Dialect> inLines() {
    return List.of(
        numbered(
            "native",
            g ->
                "p path "
                    + g.n()
                    + " "
                    + g.m()
                    + " 2\n"
                    + g.links(g.either("a ", "") + "$u1 $v1$w", " $", "\n")),
        numbered(
            "DIMACS",
            g ->
                "c x\np "
                    + g.either("sp ", "edge ")
                    + g.n()
                    + " "
                    + g.m()
                    + "\n"
                    + g.links(g.either("a", "e") + " $u1 $v1$w", " $", "\n")),
        numbered(
            "STP",
            g ->
                "SECTION Graph\nNodes "
                    + g.n()
                    + g.either("\nArcs ", "\nEdges ")
                    + g.m()
                    + "\n"
                    + g.links(g.either("A", "E") + " $u1 $v1$w", " $", "\n")
                    + "\nEND\nEOF"),
        numbered(
            "METIS",
            g ->
                g.n()
                    + " "
                    + g.m()
                    + (g.weighted() ? " 1\n" : " 0\n")
                    + g.rows(u -> g.neighbours(u, "$v1$w", " "))),
        new Dialect(
            "METIS with vertex weights",
            FROM_ONE,
            Trait.NEVER,
            Trait.MAYBE,
            g ->
                g.n()
                    + " "
                    + g.m()
                    + (g.weighted() ? " 011 2\n" : " 10 2\n")
                    + g.rows(u -> "7 8 " + g.neighbours(u, "$v1$w", " "))),
        new Dialect(
            "TSPLIB",
            FROM_ONE,
            Trait.NEVER,
            Trait.NEVER,
            g -> tsplib(g, "EDGE") + g.links("$u1 $v1", "", "\n") + "\n-1\nEOF"),
        new Dialect(
            "TSPLIB's lists",
            FROM_ONE,
            Trait.NEVER,
            Trait.NEVER,
            g ->
                tsplib(g, "ADJ")
                    + g.rows(u -> (u + 1) + " " + g.neighbours(u, "$v1", " ") + " -1")
                    + "-1"),
        new Dialect(
            "TU Wien",
            FROM_ONE,
            Trait.NEVER,
            Trait.ALWAYS,
            g -> g.n() + "\n" + g.m() + "\n" + g.links("9 $u1 $v1 $w", "$", "\n")),
        new Dialect(
            "FASCIA",
            FROM_ZERO,
            Trait.NEVER,
            Trait.MAYBE,
            g -> g.n() + "\n" + g.m() + "\n" + g.links("$u0 $v0$w", " $", "\n")),
        new Dialect(
            "labelled FASCIA",
            FROM_ZERO,
            Trait.NEVER,
            Trait.NEVER,
            g ->
                g.n()
                    + "\n"
                    + g.m()
                    + "\n"
                    + g.rows(u -> "" + u % 3)
                    + g.links("$u0 $v0", "", "\n")));
  }

  private static List<Dialect> asMatrices() {
    return List.of(
        numbered(
            "Matrix Market",
            g ->
                "%%MatrixMarket matrix coordinate "
                    + (g.weighted() ? "real" : "pattern")
                    + g.either(" general\n", " symmetric\n")
                    + g.n()
                    + " "
                    + g.n()
                    + " "
                    + g.m()
                    + "\n"
                    + g.links("$u1 $v1$w", " $", "\n")),
        numbered(
            "Matrix Market's array",
            g ->
                "%%MatrixMarket matrix array real "
                    + g.either("general\n", "symmetric\n")
                    + g.n()
                    + " "
                    + g.n()
                    + "\n"
                    + g.rows(
                        v ->
                            IntStream.range(g.directed() ? 0 : v, g.n())
                                .mapToObj(u -> g.weight(u, v))
                                .collect(joining("\n")))),
        new Dialect(
            "Pajek's matrix",
            WORDS,
            Trait.ALWAYS,
            Trait.MAYBE,
            g ->
                pajek(g)
                    + "*Matrix\n"
                    + g.rows(
                        u ->
                            IntStream.range(0, g.n())
                                .mapToObj(v -> g.weight(u, v))
                                .collect(joining(" ")))),
        new Dialect(
            "graph6 and digraph6",
            FROM_ZERO,
            Trait.MAYBE,
            Trait.NEVER,
            g ->
                g.either("&", "")
                    + SixBits.packed(
                        g.n(),
                        g.rows(
                                u ->
                                    IntStream.range(0, g.directed() ? g.n() : u)
                                        .mapToObj(v -> g.weight(u, v))
                                        .collect(joining()))
                            .replace("\n", ""),
                        "0")),
        new Dialect("sparse6", FROM_ZERO, Trait.NEVER, Trait.NEVER, SixBits::sparse6));
  }

  private static Dialect named(String name, Function<Drawn, String> writer) {
    return new Dialect(name, WORDS, Trait.MAYBE, Trait.MAYBE, writer);
  }

  private static Dialect numbered(String name, Function<Drawn, String> writer) {
    return new Dialect(name, FROM_ONE, Trait.MAYBE, Trait.MAYBE, writer);
  }

  private static String graphMl(Drawn g, String node, String ends) {
    return "<graphml xmlns:y='y'><key id='d' for='edge' attr.name='weight'/><graph edgedefault='"
        + g.either("", "un")
        + "directed'>"
        + g.nodes(node, "\n")
        + g.links("<edge " + ends + ">$w</edge>", "<data key='d'>$</data>", "\n")
        + "</graph></graphml>";
  }

  private static String json(Drawn g, String node, String key, String link) {
    return "{\""
        + key
        + "\":["
        + g.links(link, ",\"weight\":$", ",\n")
        + "],\"nodes\":["
        + g.nodes(node, ",")
        + "],\"directed\":"
        + g.directed()
        + "}";
  }

  private static String pajek(Drawn g) {
    return "*Vertices " + g.n() + "\n" + g.nodes("$v1 \"$v\" 0.5 0.5\n", "");
  }

  private static String tsplib(Drawn g, String lists) {
    return "NAME : x\nTYPE : HCP\nDIMENSION : "
        + g.n()
        + "\nEDGE_DATA_FORMAT : "
        + lists
        + "_LIST\nEDGE_DATA_SECTION\n";
  }

  private static Drawn draw(Dialect dialect, Random random) {
    int n = 2 + random.nextInt(random.nextInt(10) == 0 ? 80 : 9);
    boolean directed = dialect.arcs.draw(random);
    boolean weighted = dialect.weights.draw(random);
    List<Link> links = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < (directed ? n : u); v++) {
        if (u != v && (random.nextInt(n) < 2 || (links.isEmpty() && u == n - 1))) {
          BigDecimal weight =
              BigDecimal.valueOf(2 * random.nextInt(999) - 499, random.nextInt(12) - 2);
          links.add(new Link(u, v, weighted ? weight.toString() : "1"));
        }
      }
    }
    Collections.shuffle(links, random);
    return new Drawn(n, directed, weighted, links, dialect.names);
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void randomGraphReadsBackTheSame(Dialect dialect) {
    Random random = new Random(dialect.name.hashCode());
    int count = 60 * Samples.SCALE;
    int doubtful = 0;
    for (int i = 0; i < count; i++) {
      Drawn graph = draw(dialect, random);
      String text = dialect.writer.apply(graph).replace("\n", random.nextBoolean() ? "\n" : "\r\n");
      TreeSet<String> edges = new TreeSet<>();
      for (Link link : graph.links()) {
        edges.add(
            Reads.edge(
                graph.names().apply(link.u()),
                graph.names().apply(link.v()),
                graph.directed(),
                new BigDecimal(link.weight()).toPlainString()));
      }
      try {
        Instance instance = Reads.read(text);
        assertEquals(edges, Reads.edges(instance), text);
        assertEquals(graph.n(), instance.question().graph().n(), text);
      } catch (BadInput e) {
        assertTrue(e.getMessage().contains("both as METIS and as an edge list"), e + "\n" + text);
        doubtful++;
      }
    }
    assertTrue(doubtful <= count / 10, doubtful + " refused");
  }
}
