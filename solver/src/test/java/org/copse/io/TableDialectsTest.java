package org.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.io.draft.Reading;
import org.copse.io.draft.Request;
import org.copse.io.text.BadInput;
import org.copse.question.Instance;
import org.copse.testing.Kind;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as tools and people write them. The cases are in the folder files/tables. */
class TableDialectsTest {
  private static List<String> lines(String name) throws IOException {
    return Resources.readLines(Resources.getResource("files/tables/" + name), UTF_8);
  }

  static List<String> dialects() throws IOException {
    return lines("dialects.txt").stream()
        .filter(line -> line.contains(" :: ") && !line.startsWith("//"))
        .toList();
  }

  static List<String> files() throws IOException {
    return lines("EXPECTED.tsv").stream().skip(1).toList();
  }

  private static String flag(List<String> words, String name) {
    return words.contains(name) ? words.get(words.indexOf(name) + 1) : null;
  }

  /** Reads a text as the command would, whose first word here is the file's name. */
  static Instance read(String command, String text) {
    List<String> words = List.of(command.split(" "));
    String format = flag(words, "--format");
    String columns = flag(words, "--columns");
    String k = flag(words, "-k");
    Reading reading =
        new Reading(
            format == null
                ? null
                : Request.Format.valueOf(format.toUpperCase(Locale.ROOT).replace('-', '_')),
            words.contains("--directed"),
            words.contains("--undirected"),
            false,
            columns == null ? List.of() : List.of(columns.split(",")),
            flag(words, "--weight"),
            null,
            null,
            null,
            words.contains("--decimal") ? ',' : null,
            words.contains("--header")
                ? Boolean.TRUE
                : words.contains("--no-header") ? Boolean.FALSE : null,
            null);
    Request request =
        words.contains("longest")
            ? Kind.LONGEST.asking(null, reading)
            : Kind.PATH.asking(k == null ? 2 : Integer.parseInt(k), reading);
    return Instances.read(new ByteArrayInputStream(text.getBytes(UTF_8)), words.get(0), request);
  }

  /** Writes an edge so that equal edges are equal texts. */
  static String edge(String tail, String head, boolean arc, String weight) {
    boolean turn = !arc && tail.compareTo(head) > 0;
    return ((turn ? head : tail) + (arc ? ">" : "-") + (turn ? tail : head) + ":" + weight)
        .replace(' ', '_');
  }

  static Set<String> edges(Instance instance) {
    Graph graph = instance.question().graph();
    int[] tails = graph.tails();
    return IntStream.range(0, tails.length)
        .mapToObj(
            arc ->
                edge(
                    instance.name(tails[arc]),
                    instance.name(graph.head(arc)),
                    graph.directed(),
                    instance.decimal(graph.weight(arc)).toString()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> parsed(String edges) {
    Set<String> all = new TreeSet<>();
    for (String edge : Splitter.on(' ').split(edges)) {
      List<String> parts = Splitter.onPattern("[->:]").splitToList(edge + ":1");
      all.add(edge(parts.get(0), parts.get(1), edge.contains(">"), parts.get(2)));
    }
    return all;
  }

  private static String text(List<String> dialect) {
    return dialect.get(1).replace('~', '\n').replace('→', '\t');
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void tableIsReadRightOrRefusedWithItsRemedy(String line) {
    List<String> parts = Splitter.on(" :: ").splitToList(line);
    String expected = parts.get(2);
    for (String text : List.of(text(parts), text(parts).replace("\n", "\r\n") + "\r\n")) {
      if (expected.startsWith("refused ")) {
        String message = assertThrows(BadInput.class, () -> read(parts.get(0), text)).getMessage();
        assertTrue(message.contains(expected.substring("refused ".length())), message);
      } else {
        Instance instance = read(parts.get(0), text);
        String notes = instance.notes().toString();
        assertEquals(parsed(expected), edges(instance), notes);
        assertTrue(parts.size() < 4 || notes.contains(parts.get(3)), notes);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void fileHasItsOptimum(String line) throws IOException {
    List<String> cells = Splitter.on('\t').splitToList(line);
    String text = String.join("\n", lines(cells.get(0)));
    String command = cells.get(0) + " " + cells.get(1);
    if (cells.get(0).equals("csv-unquoted-decimal-commas.csv")) {
      String bare = command;
      assertTrue(
          assertThrows(BadInput.class, () -> read(bare, text))
              .getMessage()
              .contains("--decimal comma"));
      command += " --decimal comma";
    }
    String answer =
        Solved.of(Solved.write(read(command, text)), settings -> {}).assertVerified().text();
    String optimum = Splitter.on(' ').splitToList(cells.get(2)).get(1);
    assertTrue(answer.contains("s OPTIMAL\no " + optimum + "\n"), answer);
  }

  @Test
  void damagedTableGivesAGraphOrOneLine() throws IOException {
    Random random = new Random(1);
    for (String line : dialects()) {
      List<String> parts = Splitter.on(" :: ").splitToList(line);
      for (int i = 0; i < 15 * Samples.SCALE; i++) {
        StringBuilder text = new StringBuilder(text(parts));
        for (int change = random.nextInt(3); change >= 0 && !text.isEmpty(); change--) {
          String pool = random.nextBoolean() ? text.toString() : "01-.,;:\t \"'\n{}()#%$é";
          int at = random.nextInt(text.length());
          int from = random.nextInt(pool.length());
          text.replace(at, at + random.nextInt(4), pool.substring(from, from + random.nextInt(2)));
        }
        String format =
            List.of(
                    "",
                    "",
                    "",
                    " --format matrix",
                    " --format sif",
                    " --format adjlist",
                    " --header")
                .get(random.nextInt(7));
        try {
          read(parts.get(0) + format, text.toString());
        } catch (BadInput e) {
          assertTrue(e.getMessage().matches("(in|--).{5,300}"), e.getMessage());
        } catch (RuntimeException e) {
          throw new AssertionError(parts.get(0) + format + "\n" + text, e);
        }
      }
    }
  }

  @Test
  void countsAboveALongFileAreNeverAnEdge() {
    String path =
        IntStream.range(1, 3000)
            .mapToObj(v -> v + " " + (v + 1) + "\n")
            .collect(Collectors.joining());
    String chords =
        IntStream.range(1, 2999)
            .mapToObj(v -> v + " " + (v + 2) + "\n")
            .collect(Collectors.joining());
    assertEquals(5997, edges(read("in", "3000 5997\n" + path + chords)).size());
    assertThrows(BadInput.class, () -> read("in", "3000 5998\n" + path + chords));
    assertThrows(BadInput.class, () -> read("in --format edge-list", "3000 2999\n" + path));
    assertEquals(3000, edges(read("in --format edge-list", "3000 2500\n" + path)).size());
  }
}
