package org.copse.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Skipped;
import org.copse.io.text.BadInput;
import org.copse.io.text.Entities;
import org.copse.io.text.Lexer;

/** Reads GML. Weights stay exact decimals, which the libraries' readers would turn into doubles. */
public final class GmlReader {
  private static final Set<String> STRUCTURE = Set.of("id", "source", "target", "directed");

  private final Lexer lexer;
  private final Draft draft;
  private final Elements elements;
  private final Map<String, String> ofGraph = new HashMap<>();

  public GmlReader(InputStream in, Draft draft) throws IOException {
    lexer = new Lexer(in, draft.source, false);
    this.draft = draft;
    elements = new Elements(draft);
  }

  public void read() throws IOException {
    int graphs = 0;
    while (!lexer.sees(Lexer.END)) {
      String key = readKey();
      if (key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge")) {
        throw lexer.place.error("this " + key + " lies outside the list 'graph [ ... ]'");
      } else if (key.equalsIgnoreCase("graph") && draft.wantsGraph(++graphs)) {
        readGraph();
      } else {
        readValue();
      }
    }
    Boolean directed = Elements.truth(ofGraph.remove("directed"), lexer.place);
    Skipped skipped = new Skipped("graph attributes");
    ofGraph.keySet().forEach(skipped::add);
    elements.finish("GML", directed, skipped.remark() + draft.chosenGraph(graphs), lexer.place);
  }

  private void readGraph() throws IOException {
    lexer.expect("[");
    while (!lexer.accept("]")) {
      String key = readKey().toLowerCase(Locale.ROOT);
      if (key.equals("node")) {
        Map<String, String> node = readList();
        elements.node(take(node, "id"), node, lexer.place);
      } else if (key.equals("edge")) {
        Map<String, String> edge = readList();
        Boolean arc = Elements.truth(edge.remove("directed"), lexer.place);
        elements.edge(take(edge, "source"), take(edge, "target"), arc, edge, lexer.place);
      } else if (key.equals("directed")) {
        elements.put(ofGraph, key, readValue(), lexer.place);
      } else {
        ofGraph.put(key, readValue());
      }
    }
  }

  private String take(Map<String, String> list, String key) {
    String value = list.remove(key);
    if (value == null) {
      throw lexer.place.error("this list has no '" + key + "'");
    }
    return value;
  }

  private Map<String, String> readList() throws IOException {
    Map<String, String> list = new HashMap<>();
    lexer.expect("[");
    while (!lexer.accept("]")) {
      String key = readKey();
      String lower = key.toLowerCase(Locale.ROOT);
      if (lexer.sees("[")
          && (lower.equals("node") || lower.equals("edge") || lower.equals("graph"))) {
        throw lexer.place.error("this " + lower + " lies inside a node or an edge");
      }
      elements.put(list, STRUCTURE.contains(lower) ? lower : key, readValue(), lexer.place);
    }
    return list;
  }

  /** A number in a key's place shows that a value is missing or split. */
  private String readKey() throws IOException {
    String key = lexer.value("a key or ']'");
    if (key.matches("[-+.,0-9]*")) {
      throw lexer.place.error("expected a key, found " + BadInput.quote(key));
    }
    return key;
  }

  /** Returns a number or a string. A list is skipped, and counts as empty. */
  private String readValue() throws IOException {
    if (!lexer.accept("[")) {
      return Entities.decoded(lexer.value("a value"));
    }
    for (int depth = 1; depth > 0; ) {
      if (lexer.accept("]")) {
        depth--;
      } else if (!lexer.accept("[")) {
        lexer.value("']'");
      } else if (++depth > Elements.DEEPEST) {
        throw lexer.place.error("lists are nested more than " + Elements.DEEPEST + " deep");
      }
    }
    return "";
  }
}
