package org.copse.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.copse.cli.Ran.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the answers here, a single quote stands for a double one. */
class JsonAnswersTest {
  private static final String PATH = "p path 3 2 3\nn 1 a\nn 2 b\nn 3 ?\n1 2 1\n2 3 2\n";

  private static final String ANSWER =
      "{'schema':1,'status':'FEASIBLE','value':3,'bound':null,'vertices':['a','b','?'],"
          + "'edges':[['a','b'],['b','?']],'proof':[],'notes':['12 \\' 3']}";

  @TempDir Path folder;

  private Ran check(String instance, String answer, Charset encoding) throws IOException {
    Path file = Files.writeString(folder.resolve("instance"), instance);
    byte[] bytes = answer.replace('\'', '"').getBytes(encoding);
    return run(new ByteArrayInputStream(bytes), "check " + file + " -");
  }

  private void assertInvalid(String reason, Ran ran) {
    assertEquals(new Ran(1, ran.out(), ""), ran);
    assertTrue(ran.out().startsWith("INVALID ") && ran.out().contains(reason), ran.out());
    assertEquals(1, ran.out().lines().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'schema':1     | 'schema':2                 | only 1 is known
          'schema':1     | 'schema':'1'               | string, not number
          'schema':1,    | ``                         | 'schema' is missing
          'bound':null   | 'value':3                  | comes twice
          'bound':null   | 'bound':null,'bound':null  | comes twice
          'bound':null   | 'optimal':true             | no key 'optimal'
          'bound':null   | 'bound':4                  | bound
          'bound':null   | 'bound':NULL               | malformed
          'value':3      | 'value':'3'                | string, not number
          'value':3      | 'value':03                 | malformed
          'value':3      | 'value':3.                 | malformed
          'value':3      | 'value':--3                | malformed
          'value':3      | 'value':NaN                | malformed
          'value':3      | 'value':4                  | weighs 3
          'value':3      | 'value':null               | no o line
          FEASIBLE       | INFEASIBLE                 | comes with a witness
          FEASIBLE       | FEASIBLE\\nc               | unknown status
          ['a','b','?']  | ['a','b',3]                | number, not string
          ['a','b','?']  | null                       | null, not array
          ?              | \\ud800                    | malformed
          '?'            | '?\\nc'                    | not a vertex
          ['b','?']      | ['a','?']                  | edges
          ['b','?']      | ['b','?'],['b','?']        | edges
          ,['b','?']     | ``                         | edges
          ['b','?']      | ['b','?','a']              | pair
          ['b','?']      | ['b','?'],                 | malformed
          'proof':[]     | 'proof':['count\\rc']      | line break
          'proof':[]     | 'proof':{}                 | object, not array
          'notes':[      | 'notes':[[],               | array, not string
          }              | }{}                        | text follows
          }              | } s OPTIMAL                | text follows
          """)
  void anyFalsePartMakesAnAnswerInvalid(String part, String change, String reason)
      throws IOException {
    assertInvalid(reason, check(PATH, ANSWER.replace(part, change), UTF_8));
  }

  @Test
  void answerThatIsCutAnywhereIsInvalid() throws IOException {
    for (int length = 0; length < ANSWER.length(); length++) {
      assertInvalid("", check(PATH, ANSWER.substring(0, length), UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void markAndWhiteSpaceAroundAnAnswerAreFine(String encoding) throws IOException {
    String padded = "\ufeff" + " \t\r\n".repeat(5000) + ANSWER + "\r\n ";
    assertEquals(0, check(PATH, padded, Charset.forName(encoding)).code());
    assertEquals(0, check(PATH, " " + ANSWER, UTF_8).code());
  }

  @Test
  void bytesThatAreNoTextAreInvalid() throws IOException {
    assertInvalid("not UTF-8", check(PATH, ANSWER.replace("12", "\u00e9"), ISO_8859_1));
  }

  @Test
  void edgesMayComeInAnyOrderButOnlyUndirectedOnesMayBeTurned() throws IOException {
    String turned = ANSWER.replace("[['a','b'],['b','?']]", "[['?','b'],['a','b']]");
    String arcs = PATH.replace("\n1 2", "\na 1 2");
    assertEquals(0, check(PATH, turned, UTF_8).code());
    assertEquals(0, check(arcs, ANSWER, UTF_8).code());
    assertInvalid("edges", check(arcs, turned, UTF_8));
  }

  @Test
  void valueOfThousandsOfDigitsIsReadExactly() throws IOException {
    String zeros = "'value':3." + "0".repeat(3000);
    assertEquals(0, check(PATH, ANSWER.replace("'value':3", zeros), UTF_8).code());
    assertInvalid("weighs 3", check(PATH, ANSWER.replace("'value':3", zeros + "1"), UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weighted-names",
        "directed-negative",
        "pattern-star",
        "tree-weighted",
        "few-leaves",
        "many-internal",
        "motif",
        "longest",
        "long-cycle",
        "detour",
        "mst-random",
        "budget-rooted",
        "cliques"
      })
  void printedAnswerVerifiesUntilAnEdgeIsAdded(String name) {
    String file = "../instances/" + name + ".gr";
    String answer = run("", "--json --threads 1 " + file).out();
    assertEquals(0, run(answer, "check " + file + " -").code(), answer);
    String more = answer.replace("\"edges\":[", "\"edges\":[[\"1\",\"2\"],").replace(",]", "]");
    assertInvalid("", run(more, "check " + file + " -"));
  }
}
