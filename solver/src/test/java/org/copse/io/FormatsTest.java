package org.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.copse.graph.Graph;
import org.copse.io.draft.Reading;
import org.copse.io.text.BadInput;
import org.copse.question.Instance;
import org.copse.testing.Kind;
import org.copse.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The formats and tables that people have, each as a small file of our own. In the texts, ~ ends a
 * line.
 */
class FormatsTest {
  private static final String TABLE = "[Zürich--Bad Ems 1.5, Bad Ems--Chur 2]";

  private static final Map<String, String> SAMPLES =
      Map.ofEntries(
          Map.entry("% a path~4 2 1~2 7~1 7 3 8~% remark~2 8~~", "[1--2 7, 2--3 8]"),
          Map.entry("3 2 110 2~1 5 5 2~1 5 5 1 3~1 5 5 2", "[1--2 1, 2--3 1]"),
          Map.entry("3 2 0~2 3~~~", "[1->2 1, 1->3 1]"),
          Map.entry(
              "%%MatrixMarket matrix coordinate real symmetric~% x~3 3 2~2 1 .5~3 3 9",
              "[1--2 0.5]"),
          Map.entry("%%MatrixMarket matrix coordinate pattern general~2 2 1~2 1", "[2->1 1]"),
          Map.entry("% asym posweighted~% 1 2 2~1 2 4 1199000000", "[1->2 4]"),
          Map.entry("% bip unweighted~1 1 1 1199000000", "[L1--R1 1]"),
          Map.entry("# Directed graph~# FromNodeId\tToNodeId~7\t3", "[7->3 1]"),
          Map.entry("c x~p edge 2 2~e 1 2~e 2 1", "[1--2 1]"),
          Map.entry("p sp 2 1~a 2 1 6", "[2->1 6]"),
          Map.entry(">>graph6<<DQc", "[0--2 1, 0--4 1, 1--3 1, 3--4 1]"),
          Map.entry(
              "<?xml version='1.0'?>~<graphml><key id='w' for='edge'"
                  + " attr.name='Weight'><default>2</default></key>~<graph"
                  + " edgedefault='directed'><edge source='a' target='b&amp;'><data key='w'> 0.1"
                  + " </data></edge>~<node id='a'/><node id='b&amp;'/><node id='c'/><edge"
                  + " source='c' target='a' directed='false'/></graph></graphml>",
              "[a->b& 0.1, a->c 2, c->a 2]"),
          Map.entry(
              "Creator \"x\"~graph [ directed 1 # remark~node [ id 1 label \"Z&#252;rich\" graphics"
                  + " [ x 1 ] ]~node [ id 2 label \"B\" ] edge [ source 2 target 1 value 0.1 ] ]",
              "[B->Zürich 0.1]"),
          Map.entry(
              "/* x */ strict graph g { rankdir=LR; edge [weight=2]~\"a \\\"1\\\"\":n -- {b; c} //"
                  + " remark~c--d [len2=1, weight=-.5] }",
              "[a \"1\"--b 2, a \"1\"--c 2, c--d -0.5]"),
          Map.entry(
              "Roads of the east~~ID;Target;SOURCE;Km;Note~1;\"Bad"
                  + " Ems\";Zürich;1,5;\"x;y\"~;;;;~2;Chur;Bad Ems;2;",
              TABLE),
          Map.entry("town,other town,km~ Zürich , \"Bad Ems\",1.5~Bad Ems,Chur,2,,", TABLE),
          Map.entry("from,to,km,note~Zürich,Bad Ems,1.5,\"two~lines\"~Bad Ems,Chur,2,one", TABLE),
          Map.entry("sep=;~Zürich;Bad Ems;1,5~Bad Ems;Chur;2", TABLE),
          Map.entry("Zürich\tBad Ems\t1,5~Bad Ems\tChur\t2", TABLE),
          Map.entry("a b 1,5~b c 2,25", "[a--b 1.5, b--c 2.25]"));

  private static byte[] bytes(String text) {
    return text.replace('~', '\n').getBytes(UTF_8);
  }

  private static String edges(InputStream in, Reading reading) {
    Instance instance = Instances.read(in, "in", Kind.PATH.asking(2, reading));
    Graph graph = instance.question().graph();
    int[] tails = graph.tails();
    return IntStream.range(0, tails.length)
        .filter(arc -> graph.directed() || tails[arc] < graph.head(arc))
        .mapToObj(
            arc ->
                instance.name(tails[arc])
                    + (graph.directed() ? "->" : "--")
                    + instance.name(graph.head(arc))
                    + " "
                    + instance.decimal(graph.weight(arc)))
        .toList()
        .toString();
  }

  private static String edges(byte[] bytes) {
    return edges(new ByteArrayInputStream(bytes), Reading.plain(false, false));
  }

  static Set<Map.Entry<String, String>> samples() {
    return new TreeMap<>(SAMPLES).entrySet();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void fileReadsTheSameInEveryEncodingAndLineEnd(Map.Entry<String, String> sample) {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        assertEquals(
            sample.getValue(),
            edges(sample.getKey().replace("~", end).getBytes(Charset.forName(charset))),
            charset);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damagedFileGivesAGraphOrAClearError(Map.Entry<String, String> sample) {
    Random random = new Random(1);
    byte[] clean = bytes(sample.getKey());
    for (int i = 0; i < 1500 * Samples.SCALE; i++) {
      byte[] damaged =
          Arrays.copyOf(
              clean, random.nextInt(4) == 0 ? 1 + random.nextInt(clean.length) : clean.length);
      for (int change = random.nextInt(3); change >= 0; change--) {
        byte[] pool = random.nextBoolean() ? clean : bytes("019-.,;\t \"\\~<>[]{}#%&é");
        damaged[random.nextInt(damaged.length)] = pool[random.nextInt(pool.length)];
      }
      try {
        assertTrue(edges(damaged).startsWith("["));
      } catch (BadInput e) {
        assertTrue(e.getMessage().matches("in: .{5,300}"), e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(new String(damaged, UTF_8), e);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,km,toll~a,b,1,2|--weight",
        "a b 1 2|--weight",
        "id,one,other~1,a,b|--columns",
        "a\tb\t1,234~b\tc\t5|--decimal",
        "a;b;1.234~b;c;5|--decimal",
        "a;b;1,5~b;c;1.234|--decimal",
        "a b\t1.5~b c\t2|--delimiter",
        "3 3~2 3~1 3~1 2|--format",
        "DQc~DQc|--graph 1..2",
        "graph [ node [ id 1 ] edge [ source 1 target 1 cost 1 length 2 ] ]|--weight",
        "from,to,km~a,b,1~b,c,n/a|line 3: expected a decimal weight",
        "from,to,km~a,b,1~b,c,|line 3: this edge has no weight",
        "from\tto~a\tb~\tc|line 3: expected a name in column 1",
        "3 2~2 3~1~2~|does not list it alike",
        "graph [ edge [ source 1 target 2 ] ]|not declared",
        "graph { a -> b }|line 1: expected a name, found '->'",
        "%%MatrixMarket matrix coordinate pattern symmetric~2 3 0|as many columns as rows",
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM 'no-such-file'>]><graphml>&x;</graphml>|not"
            + " well-formed"
      })
  void doubtOrDamageIsRefusedWithTheRemedy(String text, String remedy) {
    String message = assertThrows(BadInput.class, () -> edges(bytes(text))).getMessage();
    assertTrue(message.contains(remedy), message);
  }

  @Test
  void flagsPickColumnsAndTurnConfidencesIntoWeights() {
    Reading reading =
        new Reading(
            null,
            true,
            false,
            false,
            List.of("B", "1"),
            "Score",
            new BigDecimal(1000),
            null,
            null,
            ',',
            null,
            null);
    assertEquals(
        "[y->x 0, z->y 0.693147181]",
        edges(new ByteArrayInputStream(bytes("a;b;n;score~x;y;3;1.000~y;z;4;500,0")), reading));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'graph [ '|'x [ '|nested",
        "'graph { '|{|nested",
        "<graphml>|<a>|nested",
        "a b~c |d|longer than",
        "'graph [ x \"'|d|longer than"
      })
  void endlessInputIsRefusedEarly(String start, String repeated, String cause) {
    InputStream endless =
        new InputStream() {
          private long at;

          @Override
          public int read() {
            return at < start.length()
                ? bytes(start)[(int) at++]
                : repeated.charAt((int) ((at++ - start.length()) % repeated.length()));
          }
        };
    String message =
        assertThrows(BadInput.class, () -> edges(endless, Reading.plain(false, false)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void decompressionBombIsRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes("p path 1 0 1~c "));
      for (int i = 0; i < 80; i++) {
        out.write(new byte[1 << 20]);
      }
    }
    assertTrue(
        assertThrows(BadInput.class, () -> edges(packed.toByteArray()))
            .getMessage()
            .contains("times its size"));
  }

  @Test
  void spellingAndEncodingAreNeverGuessedSilently() {
    assertEquals(
        "[é--b 1, é--c 1]",
        edges(bytes("é b~" + Normalizer.normalize("é c", Normalizer.Form.NFD))));
    Instance instance =
        Instances.read(
            new ByteArrayInputStream(bytes("Chur Bern~chur. Basel")), "in", Kind.PATH.asking(2));
    assertTrue(instance.notes().toString().contains("'Chur' and 'chur.' look alike"));
    byte[] chinese = "北京 上海".getBytes(Charset.forName("GBK"));
    assertTrue(
        assertThrows(BadInput.class, () -> edges(chinese)).getMessage().contains("--encoding"));
  }
}
