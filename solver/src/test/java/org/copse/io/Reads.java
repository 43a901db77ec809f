package org.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Set;
import java.util.TreeSet;
import org.copse.graph.Graph;
import org.copse.question.Instance;
import org.copse.testing.Kind;

/** Reads a text in whatever format, and spells out its graph. */
final class Reads {
  private Reads() {}

  static Instance read(String text) {
    return read(text.getBytes(UTF_8), Kind.PATH);
  }

  static Instance read(byte[] bytes, Kind problem) {
    return Instances.read(new ByteArrayInputStream(bytes), "in", problem.asking(2));
  }

  /** Returns the arcs, or each edge once from its lesser name, in the order of their spelling. */
  static Set<String> edges(Instance instance) {
    Graph graph = instance.question().graph();
    int[] tails = graph.tails();
    Set<String> edges = new TreeSet<>();
    for (int arc = 0; arc < tails.length; arc++) {
      edges.add(
          edge(
              instance.name(tails[arc]),
              instance.name(graph.head(arc)),
              graph.directed(),
              instance.decimal(graph.weight(arc))));
    }
    return edges;
  }

  static String edge(String tail, String head, boolean arc, String weight) {
    return (arc
            ? tail + ">" + head
            : tail.compareTo(head) < 0 ? tail + "-" + head : head + "-" + tail)
        + " "
        + weight;
  }
}
