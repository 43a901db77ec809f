package org.copse.io.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copse.io.Skim;
import org.copse.io.text.BadInput;
import org.copse.io.text.Bytes;
import org.copse.io.text.Tokens;
import org.copse.question.Instance;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Reads an answer back: all of a JSON one as text, or the witness of a text one. */
public final class AnswerReader {
  /** The bytes that white space and byte-order marks consist of, in UTF-8 and UTF-16. */
  private static final String BEFORE_JSON = " \t\r\n\0\u00ef\u00bb\u00bf\u00fe\u00ff";

  private AnswerReader() {}

  /**
   * What an answer shows.
   *
   * @param headline its status and value
   */
  public record Shown(String headline, int[] vertices, List<int[]> edges) {}

  /** A JSON answer that is INVALID before the checker sees it. The message is the reason. */
  public static final class Malformed extends RuntimeException {
    public Malformed(String reason) {
      super(reason, null, false, false);
    }
  }

  /**
   * Returns the stream as it is, or, if it holds a JSON answer, as the text that says the same.
   *
   * @throws Malformed if no text says the same
   */
  public static InputStream asText(InputStream raw, String source, Question question)
      throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(Integer.MAX_VALUE);
    int first = in.read();
    while (BEFORE_JSON.indexOf(first) >= 0) {
      first = in.read();
    }
    in.reset();
    Charset encoding = Skim.encoding(in);
    if (first != '{') {
      return in;
    }
    try {
      String json = encoding.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes())).toString();
      return new ByteArrayInputStream(JsonAnswer.asText(json, question).getBytes(UTF_8));
    } catch (CharacterCodingException e) {
      throw new Malformed(BadInput.quote(source) + " is not " + encoding);
    }
  }

  /** Returns all of an answer, unpacked and as UTF-8 text. It may throw {@link Malformed}. */
  public static byte[] wholeText(InputStream raw, String source, Question question)
      throws IOException {
    return asText(Bytes.text(raw, source, null), source, question).readAllBytes();
  }

  /** Reads the witness of a text answer that the checker has not found INVALID. */
  public static Shown read(byte[] text, String source, Instance instance) throws IOException {
    Question question = instance.question();
    Tokens tokens = new Tokens(new ByteArrayInputStream(text), source);
    Map<String, Integer> vertexByName = new HashMap<>();
    IntStream.range(0, instance.names().size()).forEach(v -> vertexByName.put(instance.name(v), v));
    IntArrayList vertices = new IntArrayList();
    List<int[]> edges = new ArrayList<>();
    for (int first = tokens.nextLine(); first >= 0; first = tokens.nextLine()) {
      String letter = first == 'c' ? "c" : tokens.next("").text();
      IntArrayList line = letter.equals("v") ? vertices : new IntArrayList();
      while ((letter.equals("v") || letter.equals("e")) && tokens.hasToken()) {
        tokens.next("");
        long v =
            vertexByName.isEmpty()
                ? tokens.natural() - 1
                : vertexByName.getOrDefault(tokens.text(), -1);
        if (v < 0 || v >= question.graph().n()) {
          throw tokens.error(tokens.quoted() + " is not a vertex");
        }
        line.add((int) v);
      }
      if (letter.equals("e")) {
        edges.add(line.toArray());
      }
    }
    return new Shown(
        headline(Skim.claims(new ByteArrayInputStream(text))),
        vertices.toArray(),
        question.problem().listsEdges() ? edges : question.edges(Witness.path(vertices.toArray())));
  }

  private static String headline(Skim.Claims claims) {
    return claims.status()
        + (claims.value().isEmpty() ? "" : ", value " + claims.value())
        + (claims.bound().isEmpty() ? "" : ", bound " + claims.bound());
  }
}
