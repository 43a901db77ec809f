package org.copse.problem.tour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.copse.checker.Verdict;
import org.copse.question.Proof;
import org.copse.testing.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker refuses false tours, and each way to misuse a rule for them. */
class TourForgeryTest {
  /** The triangle 1 2 3 weighs 3, and 2 3 4 weighs 4. Vertex 5 hangs on 4. */
  private static final String KITE = "/1 2 1/2 3 1/3 1 1/2 4 1/3 4 2/4 5 0/";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tour 5 6 3|o 3/v 1 2 3|blocks/degrees|VERIFIED",
        "tour 5 6 3|o 2/v 1 2 3|blocks/degrees|o line is wrong",
        "tour 5 6 3|o 2/v 1 2 4|degrees|back to the first",
        "tour 5 6 4|o 3/v 1 2 3|degrees|not k",
        "tour 5 6|o 3/v 1 2 3|degrees|not k",
        "tour 5 6 2|o 2/v 1 2|count|at least 3",
        "tour 5 6 3/s 2|o 3/v 1 2 3|degrees|start at s",
        "tour 5 6 3|o 4/v 2 3 4|count|if and only if",
        "tour 5 6 3|o 4/v 2 3 4|blocks/count|if and only if",
        "tour 5 6 3|o 4/v 2 3 4|blocks/degrees|less than the limit",
        "tour 5 6 3|o 4/v 2 3 4|blocks/roots/through 1 3 4/through 2 3 4|lower than",
        "tour 5 6 3|o 4/v 2 3 4|blocks/roots/through 1 4 3/lightest-edges|lower than",
        "tour 5 6 3|o 4/v 2 3 4|blocks/roots/through 1 4 4/lightest-edges|less than the limit",
        "tour 5 6 3|o 4/v 2 3 4|roots/through 5 4 4/route/count|ends too early",
        "tour 5 6 3|o 4/v 2 3 4|roots/through 5 4 4/route/count/through 5 4 4|had its turn",
        "tour 5 6 3/s 2|o 4/v 2 3 4|roots/through 5 4 4/route/count|not the start",
        "cycle 5 6|o 4/v 1 2 4 3|blocks|VERIFIED",
        "cycle 5 6|o 3/v 1 2 3|blocks|ends too early",
        "cycle 5 6|o 3/v 1 2 3|shorter 5/blocks|not in 3..3"
      })
  void answerIsJudgedByItsFault(String question, String witness, String proof, String expected) {
    String instance = ("p " + question + KITE).replace('/', '\n');
    String header = Proof.header(Solved.read(instance).question()).lines().get(0);
    String lines = ("/" + header + "/" + proof).replace("/", "\nx ");
    Verdict verdict = Solved.check(instance, ("s OPTIMAL/" + witness).replace('/', '\n') + lines);
    assertTrue(verdict.toString().contains(expected), verdict::toString);
    assertEquals(!expected.equals("VERIFIED"), verdict.kind() == Verdict.Kind.INVALID);
  }
}
