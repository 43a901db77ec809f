package org.copse.io.answer;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.copse.io.answer.AnswerReader.Malformed;
import org.copse.io.text.BadInput;
import org.copse.io.text.Quoting;
import org.copse.question.Question;
import org.copse.question.Term;
import org.copse.question.Witness;

/**
 * Turns a JSON answer into the text answer that says the same, for the checker to judge.
 *
 * <p>Whatever the text form has no line for is judged here, so that no part of an answer goes
 * unchecked: the syntax, the keys, the types, and the edges of a witness whose order says
 * everything. No string can add a line, since names are written as single tokens and a proof's line
 * may hold no line break.
 */
final class JsonAnswer {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][+-]?[0-9]++)?");

  private static final CharMatcher LINE_BREAK = CharMatcher.anyOf("\r\n");

  private final List<String> numbers = new ArrayList<>();
  private final JsonReader json;
  private final Set<String> keys = new HashSet<>();
  private String status = "";
  private String value = "";
  private String bound = "";
  private List<String> vertices = List.of();
  private final List<List<String>> edges = new ArrayList<>();
  private List<String> proof = List.of();

  private JsonAnswer(String text) {
    json = new JsonReader(new StringReader(withNumbersSetAside(text)));
    json.setStrictness(Strictness.STRICT);
  }

  /** Returns the text form, or throws {@link Malformed}. */
  static String asText(String text, Question question) {
    JsonAnswer answer = new JsonAnswer(text);
    answer.read();
    answer.requireConsistent(question);
    return answer.lines(question);
  }

  /**
   * Replaces each number by its index in {@link #numbers}, as Gson refuses one of over a thousand
   * digits and an exact value may have more.
   */
  private String withNumbersSetAside(String text) {
    StringBuilder rest = new StringBuilder(text.length());
    Matcher number = NUMBER.matcher(text);
    boolean quoted = false;
    int start = 0;
    while (start < text.length()) {
      char c = text.charAt(start);
      if (!quoted && number.region(start, text.length()).lookingAt()) {
        rest.append(' ').append(numbers.size()).append(' ');
        numbers.add(number.group());
        start = number.end();
      } else {
        int end = Math.min(text.length(), start + (quoted && c == '\\' ? 2 : 1));
        rest.append(text, start, end);
        quoted ^= c == '"';
        start = end;
      }
    }
    return rest.toString();
  }

  private void read() {
    boolean closed = false;
    try {
      json.beginObject();
      while (json.hasNext()) {
        readMember(json.nextName());
      }
      json.endObject();
      closed = true;
      expect(JsonToken.END_DOCUMENT);
    } catch (IOException e) {
      throw new Malformed(
          closed
              ? "text follows the JSON answer"
              : (e instanceof EOFException ? "the JSON is cut short" : "the JSON is malformed")
                  + " at "
                  + place());
    }
  }

  private void readMember(String key) throws IOException {
    if (!keys.add(key)) {
      throw new Malformed("the key " + BadInput.quote(key) + " comes twice");
    }
    switch (key) {
      case "schema" -> {
        String schema = number();
        if (!schema.matches("1(\\.0+)?")) {
          throw new Malformed("the schema is " + BadInput.quote(schema) + ", but only 1 is known");
        }
      }
      case "status" -> status = string();
      case "value" -> value = numberOrNothing();
      case "bound" -> bound = numberOrNothing();
      case "vertices" -> vertices = strings();
      case "edges" -> {
        expect(JsonToken.BEGIN_ARRAY).beginArray();
        while (json.hasNext()) {
          edges.add(strings());
        }
        json.endArray();
      }
      case "proof" -> proof = strings();
      case "notes" -> strings();
      default -> throw new Malformed("schema 1 has no key " + BadInput.quote(key));
    }
  }

  private String numberOrNothing() throws IOException {
    if (json.peek() != JsonToken.NULL) {
      return number();
    }
    json.nextNull();
    return "";
  }

  private String number() throws IOException {
    return numbers.get(expect(JsonToken.NUMBER).nextInt());
  }

  private String string() throws IOException {
    return expect(JsonToken.STRING).nextString();
  }

  private List<String> strings() throws IOException {
    List<String> strings = new ArrayList<>();
    expect(JsonToken.BEGIN_ARRAY).beginArray();
    while (json.hasNext()) {
      strings.add(string());
    }
    json.endArray();
    return strings;
  }

  private JsonReader expect(JsonToken wanted) throws IOException {
    if (json.peek() != wanted) {
      throw new Malformed(
          "the type of " + place() + " is " + type(json.peek()) + ", not " + type(wanted));
    }
    return json;
  }

  private static String type(JsonToken token) {
    return token.name().replace("BEGIN_", "").toLowerCase(Locale.ROOT);
  }

  private String place() {
    return BadInput.quote(json.getPath());
  }

  private void requireConsistent(Question question) {
    for (String key : List.of("schema", "status")) {
      if (!keys.contains(key)) {
        throw new Malformed("the key '" + key + "' is missing");
      }
    }
    if (!status.matches("OPTIMAL|FEASIBLE|INFEASIBLE|UNKNOWN")) {
      throw new Malformed("unknown status " + BadInput.quote(status));
    }
    if (status.equals("UNKNOWN") && !proof.isEmpty()) {
      throw new Malformed("a proof comes without a claim to prove");
    }
    if (proof.stream().anyMatch(LINE_BREAK::matchesAnyOf)) {
      throw new Malformed("a line of the proof holds a line break");
    }
    if (edges.stream().anyMatch(edge -> edge.size() != 2)) {
      throw new Malformed("an edge is not a pair of vertices");
    }
    if (keys.contains("edges") && !question.problem().listsEdges()) {
      requireImpliedEdges(question);
    }
  }

  /** The edges must be those that the order of the vertices implies, though in any order. */
  private void requireImpliedEdges(Question question) {
    if (question.terms().has(Term.PATTERN)
        && !vertices.isEmpty()
        && vertices.size() != question.terms().get(Term.PATTERN).k()) {
      throw new Malformed("the copy has " + vertices.size() + " vertices, which is not k");
    }
    List<List<String>> implied =
        question.edges(Witness.path(IntStream.range(0, vertices.size()).toArray())).stream()
            .map(ends -> List.of(vertices.get(ends[0]), vertices.get(ends[1])))
            .toList();
    boolean directed = question.graph().directed();
    if (!unordered(edges, directed).equals(unordered(implied, directed))) {
      throw new Malformed("the edges are not those that the vertices imply");
    }
  }

  private static Multiset<List<String>> unordered(List<List<String>> edges, boolean directed) {
    Multiset<List<String>> all = HashMultiset.create();
    edges.forEach(edge -> all.add(directed ? edge : edge.stream().sorted().toList()));
    return all;
  }

  /** The proof comes first, so that a line number in the checker's reason is a place in it. */
  private String lines(Question question) {
    StringBuilder text = new StringBuilder();
    proof.forEach(step -> text.append("x ").append(step).append('\n'));
    text.append("s " + status + "\n");
    text.append(value.isEmpty() ? "" : "o " + value + "\n");
    text.append(bound.isEmpty() ? "" : "b " + bound + "\n");
    appendNames('v', vertices, text);
    if (question.problem().listsEdges()) {
      edges.forEach(edge -> appendNames('e', edge, text));
    }
    return text.toString();
  }

  private static void appendNames(char letter, List<String> names, StringBuilder text) {
    text.append(letter);
    names.forEach(name -> text.append(' ').append(Quoting.token(name)));
    text.append('\n');
  }
}
