package org.copse.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Skipped;
import org.copse.io.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph in JSON: node-link as NetworkX, D3, vis.js, Graphology and the JSON Graph Format
 * spell it, NetworkX's adjacency form, and Cytoscape's elements. They differ in their wrappers and
 * in the names of their keys, so all are first flattened to lists of nodes and links.
 */
public final class JsonGraphReader {
  private static final Pattern LINE = Pattern.compile(" at line ([0-9]+)");

  /** The objects that hold an element's attributes. */
  private static final Set<String> WRAPPERS = Set.of("data", "attributes", "metadata");

  private final JsonReader json;
  private final Draft draft;
  private final Elements elements;
  private final Tokens place;
  private final Skipped skipped = new Skipped("keys");
  private final Set<String> listsRead = new HashSet<>();
  private final List<Item> nodes = new ArrayList<>();
  private final List<Item> links = new ArrayList<>();
  private final List<List<Item>> adjacency = new ArrayList<>();
  private @Nullable Boolean directed;

  /** A node or a link, with its values as text, and the keys of those that are numbers. */
  private record Item(long line, Map<String, String> values, Set<String> numeric) {}

  private interface Step {
    void take() throws IOException;
  }

  public JsonGraphReader(InputStream in, Draft draft) {
    json = new JsonReader(new InputStreamReader(in, UTF_8.newDecoder()));
    json.setStrictness(Strictness.LENIENT); // Python writes NaN for a missing value.
    json.setNestingLimit(Elements.DEEPEST);
    this.draft = draft;
    elements = new Elements(draft);
    place = Tokens.detached(draft.source);
  }

  public void read() throws IOException {
    try {
      readGraph();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw here().error("text follows the graph's JSON");
      }
    } catch (MalformedJsonException | JsonParseException | NumberFormatException e) {
      throw here().error("not well-formed JSON, or nested too deep");
    } catch (EOFException e) {
      throw here().error("the JSON is cut short");
    }
    if (!listsRead.contains("links") && !listsRead.contains("elements")) {
      throw here().error("the JSON has no list of 'links', 'edges' or 'elements'");
    }
    boolean positions = endsArePositions();
    addLinks(addNodes(), positions);
    if (nodes.isEmpty()) {
      elements.declareAll();
    }
    elements.finish("JSON", directed, skipped.remark() + draft.chosenGraph(1), place);
  }

  /** Reads the graph's object, a wrapper within it, or a list of elements of both kinds. */
  private void readGraph() throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      readList("elements", this::readElement);
      return;
    }
    require(JsonToken.BEGIN_OBJECT, "an object with nodes and links");
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      boolean list = json.peek() == JsonToken.BEGIN_ARRAY;
      boolean object = json.peek() == JsonToken.BEGIN_OBJECT;
      if (key.matches("nodes|vertices") && list) {
        readList("nodes", () -> nodes.add(readNode()));
      } else if (key.equals("nodes") && object) {
        readNodesById();
      } else if (key.matches("links|edges") && list) {
        readList("links", () -> links.add(readLink()));
      } else if (key.equals("adjacency") && list) {
        readList("links", this::readNeighbours);
      } else if ((key.equals("elements") && list)
          || (key.matches("elements|graph|options") && object)) {
        readGraph();
      } else if (key.matches("directed|type") && !list && !object) {
        readDirection(key);
      } else {
        skipped.add(key);
        json.skipValue();
      }
    }
    json.endObject();
  }

  private void readDirection(String key) throws IOException {
    String value = readText();
    if (value == null || (key.equals("type") && !value.matches("(un)?directed"))) {
      skipped.add(key);
      return;
    }
    Boolean said = Elements.truth(value, here());
    if (directed != null && !directed.equals(said)) {
      throw place.error("the graph is called both directed and undirected");
    }
    directed = said;
  }

  private void readList(String kind, Step item) throws IOException {
    requireFirst(kind);
    json.beginArray();
    while (json.hasNext()) {
      item.take();
    }
    json.endArray();
  }

  private void requireFirst(String kind) {
    if (!listsRead.add(kind)) {
      throw here().error("a second list of " + kind);
    }
  }

  private void readElement() throws IOException {
    Item item = readItem();
    String group = item.values.remove("group");
    boolean link =
        "edges".equals(group)
            || (!"nodes".equals(group)
                && Stream.of("source", "target", "from", "to").anyMatch(item.values::containsKey));
    (link ? links : nodes).add(item);
  }

  private void readNodesById() throws IOException {
    requireFirst("nodes");
    json.beginObject();
    while (json.hasNext()) {
      String id = json.nextName();
      Item node = readItem();
      node.values.put("id", id);
      nodes.add(node);
    }
    json.endObject();
  }

  private void readNeighbours() throws IOException {
    require(JsonToken.BEGIN_ARRAY, "a list of neighbours");
    List<Item> neighbours = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      neighbours.add(readItem());
    }
    json.endArray();
    adjacency.add(neighbours);
  }

  private Item readNode() throws IOException {
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      return readItem();
    }
    Item node = newItem();
    readValue("id", node);
    return node;
  }

  /** A link may also be a list: two ends, then a weight or an object of attributes. */
  private Item readLink() throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return readItem();
    }
    Item link = newItem();
    json.beginArray();
    for (String key : List.of("source", "target", "weight")) {
      if (key.equals("weight") && json.peek() == JsonToken.BEGIN_OBJECT) {
        readValues(link);
      } else if (json.hasNext()) {
        readValue(key, link);
      }
    }
    require(JsonToken.END_ARRAY, "at most two ends and a weight in a link");
    json.endArray();
    return link;
  }

  private Item newItem() {
    return new Item(here().line(), new HashMap<>(), new HashSet<>());
  }

  private Item readItem() throws IOException {
    require(JsonToken.BEGIN_OBJECT, "an object for a node or a link");
    Item item = newItem();
    readValues(item);
    return item;
  }

  private void readValues(Item item) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (WRAPPERS.contains(key) && json.peek() == JsonToken.BEGIN_OBJECT) {
        readValues(item);
      } else {
        readValue(key, item);
      }
    }
    json.endObject();
  }

  private void readValue(String key, Item item) throws IOException {
    boolean end = key.equals("source") || key.equals("target");
    if (json.peek() == JsonToken.NUMBER) {
      item.numeric.add(key);
    }
    String text;
    if (end && json.peek() == JsonToken.BEGIN_OBJECT) { // D3 puts the node in place of its id.
      Map<String, String> node = readItem().values;
      text = node.getOrDefault("id", node.get("name"));
    } else {
      text = readText();
    }
    if (text != null) {
      elements.put(item.values, key, text, place);
    }
  }

  /** A number keeps its digits, and a list, such as NetworkX's id of a grid point, its JSON. */
  private @Nullable String readText() throws IOException {
    return switch (json.peek()) {
      case NULL -> {
        json.nextNull();
        yield null;
      }
      case BOOLEAN -> String.valueOf(json.nextBoolean());
      case STRING, NUMBER -> json.nextString();
      default -> JsonParser.parseReader(json).toString();
    };
  }

  /** Declares the nodes, and returns their ids in order. */
  private List<String> addNodes() {
    List<String> ids = new ArrayList<>();
    for (Item node : nodes) {
      place.moveTo(node.line);
      String id = takeAny(node, "id", "key", "name", "label");
      ids.add(id != null ? id : Integer.toString(ids.size()));
      elements.node(ids.get(ids.size() - 1), node.values, place);
    }
    return ids;
  }

  private void addLinks(List<String> ids, boolean positions) {
    if (!adjacency.isEmpty() && adjacency.size() != ids.size()) {
      throw place.error(
          "'adjacency' has " + adjacency.size() + " lists for " + ids.size() + " nodes");
    }
    for (int v = 0; v < adjacency.size(); v++) {
      for (Item link : adjacency.get(v)) {
        place.moveTo(link.line);
        elements.edge(ids.get(v), end(link, "id"), null, link.values, place);
      }
    }
    for (Item link : links) {
      place.moveTo(link.line);
      String tail = end(link, "source", "from");
      String head = end(link, "target", "to");
      Boolean arc = Elements.truth(link.values.remove("directed"), place);
      if ("true".equals(link.values.remove("undirected"))) {
        arc = false;
      }
      elements.edge(
          positions ? at(tail, ids) : tail,
          positions ? at(head, ids) : head,
          arc,
          link.values,
          place);
    }
  }

  /**
   * D3 and early NetworkX give a link's ends as positions in the list of nodes. Numbers are that
   * unless the nodes go by numbers too.
   */
  private boolean endsArePositions() {
    List<String> ends = List.of("source", "target");
    Set<String> ids = new HashSet<>();
    for (Item node : nodes) {
      String key =
          node.values.containsKey("id") ? "id" : node.values.containsKey("key") ? "key" : "name";
      if (node.numeric.contains(key)) {
        return false;
      } else if (!key.equals("name")) {
        ids.add(node.values.get(key));
      }
    }
    return !nodes.isEmpty()
        && links.stream().allMatch(link -> link.numeric.containsAll(ends))
        && !links.stream()
            .flatMap(link -> ends.stream().map(link.values::get))
            .allMatch(ids::contains);
  }

  private String at(String position, List<String> ids) {
    return ids.get((int) place.holding(position).number("a node's position", 0, ids.size() - 1));
  }

  private String end(Item link, String... keys) {
    String id = takeAny(link, keys);
    if (id == null) {
      throw place.error("this link has no '" + keys[0] + "'");
    }
    return id;
  }

  private static @Nullable String takeAny(Item item, String... keys) {
    for (String key : keys) {
      if (item.values.containsKey(key)) {
        return item.values.remove(key);
      }
    }
    return null;
  }

  private void require(JsonToken token, String what) throws IOException {
    if (json.peek() != token) {
      throw here().error("expected " + what);
    }
  }

  /** Gson tells its line only in its description of itself. */
  private Tokens here() {
    Matcher line = LINE.matcher(json.toString());
    place.moveTo(line.find() ? Long.parseLong(line.group(1)) : 1);
    return place;
  }
}
