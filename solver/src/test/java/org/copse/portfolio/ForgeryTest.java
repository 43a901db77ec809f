package org.copse.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.copse.checker.Verdict;
import org.copse.generate.Families;
import org.copse.question.Proof;
import org.copse.run.Settings;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** True proofs put to false uses. Whatever a proof says, a false claim is never verified. */
class ForgeryTest {
  private static final String[] REDUCTIONS = {
    "reach", "components", "twins", "route", "rescale #", "prune # 99999"
  };
  private static final String[] CLOSERS = {
    "count",
    "parity",
    "lightest-edges",
    "blocks 0",
    "condensation 0",
    "separator 0",
    "separator 0 #",
    "separator 0 # #",
    "separator 0 # # #",
    "walks 99999",
    "replay 99999",
    "replay 99999 flood",
    "replay 99999 walks",
    "replay 99999 flood walks\nx remember # # #\nx remember # #",
    "blocks 1\nx parts # #\nx ?",
    "condensation 1\nx parts # #\nx ?",
    "separator 1 #\nx parts # #\nx ?"
  };

  private static String randomProof(SplittableRandom random) {
    String proof = "?";
    while (proof.contains("?")) {
      String reduction = REDUCTIONS[random.nextInt(REDUCTIONS.length)] + "\nx ?";
      proof =
          proof.replace(
              "?", random.nextInt(3) == 0 ? reduction : CLOSERS[random.nextInt(CLOSERS.length)]);
    }
    return Pattern.compile("#")
        .matcher(proof)
        .replaceAll(match -> "" + (1 + random.nextInt(1 + random.nextInt(8))));
  }

  @Test
  void randomProofsVerifyOftenButNeverWhereThereIsAPath() {
    SplittableRandom random = new SplittableRandom(1);
    int verified = 0;
    for (Samples.Case known : Samples.cases(1000, Samples.Weights.NONE, 12)) {
      String text = known.sample().text();
      String opening =
          "s INFEASIBLE\nx " + Proof.header(Solved.read(text).question()).lines().get(0) + "\nx ";
      for (int i = 0; i < 25; i++) {
        String answer = opening + randomProof(random);
        boolean accepted = Solved.check(text, answer).kind() == Verdict.Kind.VERIFIED;
        assertFalse(accepted && known.optimum() != Sample.NONE, text + answer);
        verified += accepted ? 1 : 0;
      }
    }
    assertTrue(verified > 2000, verified + " true claims verified");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sieve", "branch-and-bound"})
  void heavierPathAndInflatedBoundFailWithTheOptimumsProof(String engine) {
    int forged = 0;
    for (int seed = 0; seed < 30; seed++) {
      String text = Solved.write(Families.random(14, 30, 6, 9, seed));
      Solved best =
          Solved.of(text, Solved.alone(engine, Settings.ProofMode.ALWAYS)).assertVerified();
      Solved rough = Solved.of(text, settings -> settings.epsilon = BigDecimal.valueOf(100));
      long optimum = best.answer().value();
      if (rough.answer().value() > optimum) {
        String path = rough.text().replaceAll("(?m)^[csbx] .*\n", "");
        String proof = best.text().replaceAll("(?m)^[csov] .*\n", "");
        assertEquals(Verdict.Kind.INVALID, Solved.check(text, "s OPTIMAL\n" + path + proof).kind());
        String feasible = "s FEASIBLE\n" + path + proof + "b ";
        assertEquals(Verdict.Kind.VERIFIED, Solved.check(text, feasible + optimum).kind());
        assertEquals(Verdict.Kind.INVALID, Solved.check(text, feasible + (optimum + 1)).kind());
        forged++;
      }
    }
    assertTrue(forged > 15, forged + " forgeries tried");
  }

  @Test
  void damagedAnswerGetsAVerdictAndNeverAnException() {
    SplittableRandom random = new SplittableRandom(2);
    String[] junk = {
      "",
      "0",
      "-1",
      "1",
      "7",
      "2147483648",
      "8999999999999999999",
      "1e9",
      "\"",
      "\n",
      "\nx",
      "walks",
      "\nx remember"
    };
    for (String text :
        List.of(
            Solved.write(Families.hubs(2, 3, 6, false, 1)),
            Solved.write(Families.random(30, 90, 9, 50, 1)))) {
      Solved solved = Solved.of(text, settings -> {}).assertVerified();
      String[] words = solved.text().replaceAll("(?m)^c .*\n", "").split("(?<=[ \n])");
      int invalid = 0;
      for (int i = 0; i < 1500; i++) {
        String[] damaged = words.clone();
        int at = random.nextInt(words.length);
        damaged[at] = junk[random.nextInt(junk.length)] + words[at].charAt(words[at].length() - 1);
        invalid +=
            Solved.check(text, String.join("", damaged)).kind() == Verdict.Kind.INVALID ? 1 : 0;
      }
      assertTrue(invalid > 1000, invalid + " invalid");
    }
  }
}
