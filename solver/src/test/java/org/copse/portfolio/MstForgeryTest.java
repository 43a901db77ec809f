package org.copse.portfolio;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.copse.testing.Solved.alone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.copse.checker.Verdict;
import org.copse.question.Answer;
import org.copse.question.Instance;
import org.copse.question.Proof;
import org.copse.testing.Networks;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MstForgeryTest {
  /** A square with a tail. The lightest tree on 3 vertices is 1-2-3, which weighs 3. */
  private static final String SQUARE = "p mst 5 5 3\n1 2 1\n2 3 2\n3 4 3\n4 1 4\n4 5 1\n";

  private static final String TREE = "s OPTIMAL/o 3/v 1 2 3/e 1 2/e 2 3/@/";

  private static String header(String instance) {
    return "x " + Proof.header(Solved.read(instance).question()).lines().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s FEASIBLE/o 3/v 1 2 3/e 2 1/e 2 3|VERIFIED",
        "s FEASIBLE/o 1/v 1 2 3/e 1 2|forest of 2 trees",
        "s FEASIBLE/o 2/v 1 2 3/e 1 2/e 2 1|cycle",
        "s FEASIBLE/o 2/v 1 2 4/e 1 2/e 4 5|no edge or arc between the listed",
        "s FEASIBLE/o 2/v 1 2 3/e 1 2/e 1 3|no edge",
        "s FEASIBLE/o 1/v 1 2 2/e 1 2|twice",
        "s FEASIBLE/o 1/v 1 2/e 1 2|not k",
        "s OPTIMAL/o 3/v 1 2 3/e 1 2/e 2 3|UNPROVED",
        "s INFEASIBLE/@/x count|count closes",
        "s INFEASIBLE/@/x dual 0 1|no weight limit",
        TREE + "x branch 1/x fix 3 0 0/x count/x forest|VERIFIED",
        TREE + "x branch 1/x fix 3 0 0/x count|ends too early",
        TREE + "x branch 1/x branch 1|it is required",
        TREE + "x forest|weighs less",
        TREE + "x fix 2 0 0/x count|2 is not in 3",
        TREE + "x dual 0 2|under the limit",
        TREE + "x dual 0 2/x pairs 1 2 1 4 5 1|under the limit",
        TREE + "x dual 0 2/x pairs 1 2 -1|-1 is not in 0",
        TREE + "x dual 0 2/x pairs 1 3 1|no edge",
        TREE + "x dual 0 2/x cut -5 1 2|-5 is not in 0",
        TREE + "x dual 62 2|64 bits",
        TREE + "x ascent 3 0 2 0 1 1 2 1 4 1 5 1 3 2 1 2 4 2/x count|VERIFIED",
        TREE + "x ascent 3 0 2 0 1 1 2 1 4 1 5 1 3 2 1 2 4 1/x count|purse is not spent",
        TREE + "x ascent 3 0 2 0 1 1 2 1 4 1 5 1 3 2 1 9 4 2/x count|count closes",
        TREE + "x ascent 3 0 9 0/x count|purse is not spent",
        TREE + "x ascent 2 0 0 0/x count|2 is not in 3",
        TREE + "x ascent 3 0 0 5/x count|5 is not in 0",
        TREE + "x ascent 3 0 0 0 1 -4/x count|-4 is not in 1",
        TREE + "x ascent 3 62 0 0/x count|64 bits",
        TREE + "x moats 3 0 1 1 1 1 1 1/x count|crosses more moat",
        TREE + "x moats 3 0 9 0 0 0 0 0/x count|under the limit",
        TREE + "x moats 3 0 1 0 0 2 0 0/x count|outspends",
        TREE + "x moats 3 0 1 0 0 0 0 0/x merge 1 2 0 2 1 0|one set already"
      })
  void answerIsJudgedByItsFault(String answer, String expected) {
    Verdict verdict = Solved.check(SQUARE, answer.replace("@", header(SQUARE)).replace('/', '\n'));
    assertTrue(verdict.toString().contains(expected), verdict::toString);
    assertEquals(!expected.matches("[A-Z]+"), verdict.kind() == Verdict.Kind.INVALID);
  }

  @Test
  void cycleBesideAVertexAndTreeOverBudgetOrOffTheRootAreInvalid() {
    String triangle = "1 2 1\n2 3 1\n3 1 1\n3 4 9\n";
    String cycle = "s FEASIBLE\no 3\nv 1 2 3 4\ne 1 2\ne 2 3\ne 3 1\n";
    String path = "s FEASIBLE\no 3\nv 1 2 3\ne 1 2\ne 2 3\n";
    assertTrue(Solved.check("p mst 4 4 4\n" + triangle, cycle).reason().contains("cycle"));
    assertTrue(Solved.check("p budget 4 4 1.9\n" + triangle, path).reason().contains("budget"));
    assertTrue(Solved.check("p budget 4 4 2\ns 4\n" + triangle, path).reason().contains("hold s"));
    assertEquals(Verdict.Kind.VERIFIED, Solved.check("p budget 4 4 2\n" + triangle, path).kind());
  }

  /**
   * A real proof, whole or with a number changed, is put to a graph in which its bound is false.
   */
  @ParameterizedTest
  @ValueSource(strings = {"garg", "branch-and-bound"})
  void noProofHoldsForAGraphWithALighterTree(String engine) {
    int forged = 0;
    for (int seed = 0; seed < 1500 * Samples.SCALE; seed++) {
      Sample sample = Networks.draw(8 * seed + 4 + seed % 2, 11);
      Answer answer = Solved.of(sample.text("mst", sample.k()), alone(engine, ALWAYS)).answer();
      Random random = new Random(seed);
      for (int i = 0; i < 4 && answer.hasWitness() && sample.k() > 1; i++) {
        long[] edge = sample.lines().get(random.nextInt(sample.lines().size()));
        edge[2] = edge[2] * random.nextInt(4) / 4;
        String text = sample.text("mst", sample.k());
        Instance instance = Solved.read(text);
        long optimum = Networks.bruteForce(sample)[sample.k()];
        long weight = instance.question().cost(answer.witness());
        if (instance.exponent() == 0 && optimum < weight && !answer.proof().lines().isEmpty()) {
          List<String> lines = new ArrayList<>(answer.proof().lines());
          lines.set(0, header(text).substring(2));
          mutate(lines, random);
          Answer forgery =
              new Answer(
                  Answer.Status.FEASIBLE,
                  answer.witness(),
                  weight,
                  OptionalLong.of(optimum + 1),
                  new Proof(lines),
                  List.of());
          Solved solved = new Solved(text, instance, forgery, Solved.write(instance, forgery));
          assertEquals(Verdict.Kind.INVALID, solved.verdict().kind(), solved::toString);
          forged++;
        }
      }
    }
    assertTrue(forged > 500, forged + " forged");
  }

  private static void mutate(List<String> lines, Random random) {
    int index = 1 + random.nextInt(lines.size() - 1);
    String[] words = lines.get(index).split(" ");
    int at = random.nextInt(words.length);
    if (at > 0 && random.nextBoolean()) {
      words[at] = Long.toString(random.nextLong(2 * Math.abs(Long.parseLong(words[at])) + 2));
      lines.set(index, String.join(" ", words));
    }
  }
}
