package org.copse.io.draft;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.copse.graph.DisjointSets;
import org.copse.io.format.NativeReader;
import org.copse.io.text.BadInput;
import org.copse.io.text.Bytes;
import org.copse.io.text.Tokens;
import org.copse.question.Motif;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** What a question needs beside its graph: a pattern, the hosts of its leaves, or colours. */
public final class Annotations {
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final Map<Integer, String> colourOf = new HashMap<>();
  private final Map<String, Integer> allowed = new HashMap<>();
  private final BitSet leafHosts = new BitSet();

  /** Reads the rest of a q line. */
  public void readPatternEdge(Tokens tokens) throws IOException {
    for (IntArrayList ends : List.of(tails, heads)) {
      ends.add(
          (int)
                  tokens
                      .next("a pattern vertex")
                      .number("a pattern vertex", 1, NativeReader.MOST_VERTICES)
              - 1);
    }
  }

  public void readColour(int v, Tokens tokens) throws IOException {
    colour(v, tokens.next("a colour").text(), tokens);
  }

  public void colour(int v, String colour, Tokens tokens) {
    String earlier = colourOf.put(v, colour);
    if (earlier != null && !earlier.equals(colour)) {
      throw tokens.error("this vertex has the colour " + BadInput.quote(earlier) + " already");
    }
  }

  /** Reads the rest of an m line. */
  public void readAllowance(Tokens tokens) throws IOException {
    String colour = tokens.next("a colour").text();
    long count = tokens.next("a count").number("a count", 0, Long.MAX_VALUE);
    if (allowed.put(colour, (int) Math.min(count, Integer.MAX_VALUE)) != null) {
      throw tokens.error("a second m line for " + BadInput.quote(colour));
    }
  }

  public void addLeafHost(int v) {
    leafHosts.set(v);
  }

  public boolean hasColours() {
    return !colourOf.isEmpty();
  }

  public int patternEdges() {
    return tails.size();
  }

  public boolean hasPattern() {
    return tails.notEmpty();
  }

  /** Returns the pattern of the q lines, which must be a tree on k nodes. */
  public Shape shape(int k, String place) {
    return tree(k, tails.toArray(), heads.toArray(), node -> Integer.toString(node + 1), place);
  }

  /** Returns the pattern with these edges, or says why it is no tree. */
  public static Shape tree(
      int k, int[] tails, int[] heads, IntFunction<String> name, String place) {
    String refusal = place + ": the pattern is not a tree: ";
    if (tails.length < k - 1) {
      throw new BadInput(
          refusal + "its " + tails.length + " edges cannot connect " + k + " vertices");
    }
    DisjointSets joined = new DisjointSets(k);
    for (int i = 0; i < tails.length; i++) {
      if (Math.max(tails[i], heads[i]) >= k) {
        throw new BadInput(
            place
                + ": the pattern has a vertex "
                + (Math.max(tails[i], heads[i]) + 1)
                + ", but k is "
                + k);
      }
      if (!joined.join(tails[i], heads[i])) {
        String edge = BadInput.quote(name.apply(tails[i]) + " " + name.apply(heads[i]));
        throw new BadInput(refusal + "its edge " + edge + " closes a cycle");
      }
    }
    return new Shape(tails, heads);
  }

  public BitSet leafHosts(Draft draft) {
    List<String> named = draft.request.extras().leafHosts();
    BitSet hosts = named.isEmpty() ? leafHosts : new BitSet();
    named.forEach(name -> hosts.set(draft.vertex("--leaf-hosts", name, Question.FREE)));
    return hosts;
  }

  /** Returns the motif, with the flags' colours and counts in place of the file's. */
  public Motif motif(Draft draft) throws IOException {
    Request.Extras extras = draft.request.extras();
    Request.Source file = extras.colours();
    if (file != null) {
      readColourFile(file, draft);
    }
    Map<String, Integer> counts = extras.motif().isEmpty() ? allowed : extras.motif();
    if (counts.isEmpty() && draft.n > 0) {
      throw new BadInput(draft.source + ": the file has no m lines; give the counts with --motif");
    }
    Map<String, Integer> number = new LinkedHashMap<>();
    int[] colour = new int[draft.n];
    for (int v = 0; v < draft.n; v++) {
      String name = colourOf.get(v);
      if (name == null && file == null) {
        throw new BadInput(
            draft.source
                + ": vertex "
                + (v + 1)
                + " has no colour; add an l line, or use --colors");
      }
      colour[v] = number.computeIfAbsent(name == null ? "" : name, fresh -> number.size());
    }
    List<String> names = List.copyOf(number.keySet());
    return new Motif(
        colour, names.stream().mapToInt(name -> counts.getOrDefault(name, 0)).toArray(), names);
  }

  private void readColourFile(Request.Source file, Draft draft) throws IOException {
    Map<String, Integer> vertexByName = new HashMap<>();
    for (int v = 0; v < draft.n; v++) {
      vertexByName.put(draft.names.isEmpty() ? Integer.toString(v + 1) : draft.names.get(v), v);
    }
    colourOf.clear();
    int strangers = 0;
    try (InputStream in = file.open().get()) {
      Tokens tokens = new Tokens(Bytes.text(in, file.name(), null), file.name());
      for (int first = tokens.nextLine(); first >= 0; first = tokens.nextLine()) {
        if (first != '#') {
          Integer v = vertexByName.get(tokens.next("a name").text());
          if (v == null) {
            tokens.next("a colour");
            strangers++;
          } else {
            readColour(v, tokens);
          }
          tokens.endLine();
        }
      }
    }
    draft.notes.add(
        "colours for "
            + colourOf.size()
            + " of "
            + draft.n
            + " vertices; the others are unusable, and "
            + strangers
            + " lines name no vertex");
  }
}
