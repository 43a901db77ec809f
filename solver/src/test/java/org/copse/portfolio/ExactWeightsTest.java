package org.copse.portfolio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.copse.checker.Verdict.Kind.INVALID;
import static org.copse.checker.Verdict.Kind.UNPROVED;
import static org.copse.checker.Verdict.Kind.VERIFIED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.copse.checker.Checker;
import org.copse.checker.Verdict;
import org.copse.io.answer.SelfCheck;
import org.copse.question.Answer;
import org.copse.question.Proof;
import org.copse.question.Solution;
import org.copse.run.Settings;
import org.copse.testing.DecimalPuzzle;
import org.copse.testing.DecimalPuzzle.Candidate;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactWeightsTest {
  private static final BigDecimal HAIR = new BigDecimal("1e-70");

  @ParameterizedTest
  @ValueSource(strings = {"path", "tree", "mst", "budget"})
  void everyValueAndBoundIsTrueAndNoFalseOneVerifies(String problem) {
    int count = 300 * Samples.SCALE;
    int settled = 0;
    for (int seed = 0; seed < count; seed++) {
      DecimalPuzzle puzzle = new DecimalPuzzle(problem, seed);
      boolean presolve = seed % 2 == 0;
      Solved solved = Solved.of(puzzle.text(), settings -> settings.presolve = presolve);
      solved.assertVerified();
      assertEquals(VERIFIED, Solved.check(Solved.write(solved.instance()), solved.text()).kind());
      assertEquals(puzzle.optimum() != null, solved.answer().hasWitness(), solved::toString);
      if (puzzle.optimum() != null) {
        assertTrueClaims(puzzle, solved);
        assertForgeriesFail(puzzle, solved, new Random(seed));
      }
      settled += solved.answer().status() == Answer.Status.FEASIBLE ? 0 : 1;
    }
    assertTrue(settled > count / 2, settled + " settled");
  }

  static void assertTrueClaims(DecimalPuzzle puzzle, Solved solved) {
    BigDecimal optimum = puzzle.optimum();
    BigDecimal value = number(solved.text(), "o");
    assertTrue(
        puzzle.candidates().stream()
            .anyMatch(c -> puzzle.affords(c) && puzzle.value(c).compareTo(value) == 0),
        solved::toString);
    if (solved.answer().status() == Answer.Status.OPTIMAL) {
      assertWithinStatedTolerance(value, optimum, solved.verdict());
    } else {
      assertTrue(
          puzzle.sense() * number(solved.text(), "b").compareTo(optimum) <= 0, solved::toString);
    }
  }

  private static void assertWithinStatedTolerance(
      BigDecimal value, BigDecimal optimum, Verdict verdict) {
    String[] parts = verdict.reason().split("tolerance of ");
    BigDecimal stated = parts.length > 1 ? new BigDecimal(parts[1]) : BigDecimal.ZERO;
    BigDecimal gap = value.subtract(optimum).abs();
    assertTrue(gap.compareTo(stated) <= 0, verdict + ", but the optimum is " + optimum);
    assertTrue(gap.scaleByPowerOfTen(12).compareTo(value.abs()) <= 0, verdict::toString);
  }

  private static void assertForgeriesFail(DecimalPuzzle puzzle, Solved solved, Random random) {
    String proof =
        solved.text().lines().filter(l -> l.startsWith("x ")).collect(Collectors.joining("\n"));
    BigDecimal optimum = puzzle.optimum();
    BigDecimal beyond = optimum.add(puzzle.sense() > 0 ? HAIR : HAIR.negate());
    for (int i = 0; i < 6; i++) {
      Candidate other = puzzle.candidates().get(random.nextInt(puzzle.candidates().size()));
      BigDecimal value = puzzle.value(other);
      String witness = "o " + value + "\n" + other.lines();
      assertEquals(
          puzzle.affords(other) ? VERIFIED : INVALID,
          kind(puzzle.text(), "s FEASIBLE\n" + witness),
          puzzle.text() + witness);
      assertEquals(
          INVALID, kind(puzzle.text(), "s FEASIBLE\no " + value.add(HAIR) + "\n" + other.lines()));
      assertNotEquals(
          VERIFIED,
          kind(puzzle.text(), "s FEASIBLE\nb " + beyond + "\n" + witness + proof),
          solved::toString);
      Verdict verdict = Solved.check(puzzle.text(), "s OPTIMAL\n" + witness + proof);
      if (verdict.kind() == VERIFIED) {
        assertWithinStatedTolerance(value, optimum, verdict);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"leaves 2 2", "internal 1", "longest", "cycle 3", "detour 1", "motif 2"})
  void problemsThatCountIgnoreAnyWeights(String header) {
    for (int seed = 0; seed < 20 * Samples.SCALE; seed++) {
      List<String> lines = new DecimalPuzzle("mst", seed).text().lines().toList();
      String[] counts = lines.get(0).split(" ");
      StringBuilder weighted = new StringBuilder("p ");
      weighted.append(header.replaceFirst("^\\w+", "$0 " + counts[2] + " " + counts[3]) + "\n");
      weighted.append(header.startsWith("detour") ? "s 1\nt 2\n" : "");
      for (int v = 1; header.startsWith("motif") && v <= Integer.parseInt(counts[2]); v++) {
        weighted.append("l " + v + " red\n" + (v == 1 ? "m red 2\n" : ""));
      }
      lines.stream().filter(l -> l.matches("\\d.*")).forEach(l -> weighted.append(l + "\n"));
      String plain = weighted.toString().replaceAll("(?m)^(\\d+ \\d+) .*", "$1");
      assertEquals(
          Solved.of(plain, settings -> {}).text(),
          Solved.of(weighted.toString(), settings -> {}).assertVerified().text());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "p path 3 2 3/1 2 0.1/2 3 0.2, 0.3, true",
    "p path 3 2 3/1 2 1e-3/2 3 -2.5E+2, -249.999, true",
    "p path 3 2 3/1 2 9e18/2 3 9e18, 18000000000000000000, true",
    "p path 3 2 3/1 2 1999999999999999999/2 3 1, 2000000000000000000, true",
    "p path 3 2 3/1 2 0.100000000000000000000000/2 3 0, 0.1, true",
    "p path 3 3 2/1 2 1/2 3 2/2 3 1e22, 1, true",
    "p path 4 3 3/1 2 1/2 3 2/3 4 1e22, 3, true",
    "p mst 4 3 3/1 2 1/2 3 2/3 4 1e22, 3, true",
    "p path 3 2 2/1 2 100/2 3 0.30000000000000004, 0.30000000000000004, true",
    "p budget 3 2 0/1 2 400/2 3 1e22, 1, true",
    "p budget 3 2 0.3/1 2 100/2 3 0.30000000000000004, 1, true",
    "p budget 3 2 0.3/1 2 100/2 3 0.3000000000000000000000000001, 1, true",
    "p path 3 2 3/1 2 0.12345678901234567890123/2 3 1, 1.12345678901234567890123, false",
    "p path 3 2 3/1 2 1e30/2 3 1, 1000000000000000000000000000001, false",
    "p path 3 2 3/1 2 2e18/2 3 2.5, 2000000000000000002.5, false"
  })
  void valueIsTheExactSumAndTheVerdictStatesAnyTolerance(String file, String value, boolean exact)
      throws IOException {
    Solved solved = Solved.of(file.replace('/', '\n'), settings -> {}).assertVerified();
    assertTrue(solved.text().contains("s OPTIMAL\no " + value + "\n"), solved::text);
    assertEquals(!exact, solved.verdict().reason().contains("tolerance"), solved::toString);
    assertEquals(exact ? VERIFIED : UNPROVED, exactKind(solved));
  }

  @Test
  void proofThatRestsOnChanceIsNotExact() throws IOException {
    Solved solved =
        Solved.of(
            "p path 5 4 4\n1 2\n1 3\n1 4\n1 5\n", Solved.alone("sieve", Settings.ProofMode.ALWAYS));
    assertTrue(solved.assertVerified().uses("sum-check"));
    assertEquals(UNPROVED, exactKind(solved));
  }

  @Test
  void weightsThatCancelLeaveATrueBound() {
    Solved solved =
        Solved.of("p path 4 3 4\n1 2 -1e30\n2 3 1e30\n3 4 7\n", settings -> {}).assertVerified();
    assertTrue(solved.text().contains("s FEASIBLE\no 7\nb 0\n"), solved::text);
    String claimed = solved.text().replace("FEASIBLE", "OPTIMAL").replace("b 0\n", "");
    assertEquals(UNPROVED, kind(solved.instanceText(), claimed));
  }

  @Test
  void widestWeightsAreWrittenAndReadBack() {
    String longest = "1." + "7".repeat(4000) + "e-1000";
    String file = "p path 3 2 3\n1 2 9.99999999999999999999e1000\n2 3 " + longest + "\n";
    Solved solved = Solved.of(file, settings -> {}).assertVerified();
    assertEquals(
        VERIFIED,
        SelfCheck.STANDARD.verdict(new Solution(solved.instance(), solved.answer())).kind());
  }

  @ParameterizedTest
  @CsvSource({
    "p path 3 3 2/1 2 1/2 3 2/2 3 1e22, s OPTIMAL/o 0/v 1 2, INVALID",
    "p path 3 3 2/1 2 1/2 3 2/2 3 1e22, s OPTIMAL/o 2/v 2 3, UNPROVED",
    "p budget 3 2 0/1 2 400/2 3 1e22, s FEASIBLE/o 2/v 1 2/e 1 2, INVALID",
    "p budget 3 2 0.3/1 2 100/2 3 0.30000000000000004, s FEASIBLE/o 2/v 2 3/e 2 3, INVALID",
    "p path 2 1 2/1 2 1.0000000000000001, s FEASIBLE/o 1/v 1 2, INVALID",
    "p path 3 2 2/1 2 1/2 3 5, s OPTIMAL/o 1/v 1 2/x proof 2 0/x round-down -19 1, INVALID",
    "p path 3 2 2/1 2 -1/2 3 5, s OPTIMAL/o -1/v 1 2/x proof 2 0/x round-down -19 1, INVALID",
    "p path 3 2 2/1 2 1/2 3 5, s OPTIMAL/o 1/v 1 2/x proof 2 0/x round-down 0 5000000000000000000,"
        + " INVALID"
  })
  void falseValueOrBudgetIsRefused(String file, String answer, Verdict.Kind expected) {
    assertEquals(expected, kind(file.replace('/', '\n'), answer.replace('/', '\n')));
  }

  @Test
  void roundingThatMakesAllWeightsEqualProvesNoOptimum() {
    String file = "p path 3 2 2\n1 2 1\n2 3 5\n";
    String digest = Proof.header(Solved.read("p path 3 2 2\n1 2\n2 3\n").question()).lines().get(0);
    String proof = "x " + digest.replace("proof 1", "proof 2") + "\nx round-down 0 1\n";
    assertEquals(UNPROVED, kind(file, "s OPTIMAL\no 5\nv 2 3\n" + proof));
    assertEquals(INVALID, kind(file, "s FEASIBLE\no 5\nb 2\nv 2 3\n" + proof));
    assertEquals(VERIFIED, kind(file, "s FEASIBLE\no 5\nb 1\nv 2 3\n" + proof));
  }

  @Test
  void proofThatFailsItsCheckIsNeverHandedOn() {
    Solved solved = Solved.of("p path 3 2 2\n1 2 1\n2 3 5\n", settings -> {});
    Answer good = solved.answer();
    Solution sound = new Solution(solved.instance(), good);
    assertEquals(sound, SelfCheck.STANDARD.checked(sound, () -> false));
    Answer bad =
        new Answer(
            good.status(),
            good.witness(),
            good.value(),
            good.bound(),
            Proof.header(solved.instance().question()).then(Proof.of("count")),
            List.of());
    Solution faulty = new Solution(solved.instance(), bad);
    Solution rest =
        assertThrows(
                SelfCheck.FailedProof.class, () -> SelfCheck.STANDARD.checked(faulty, () -> false))
            .rest();
    String text = Solved.write(rest.instance(), rest.answer());
    assertTrue(text.endsWith("s FEASIBLE\no 1\nv 1 2\n") || text.endsWith("v 2 1\n"), text);
    assertFalse(SelfCheck.STANDARD.checked(faulty, () -> true).answer().notes().isEmpty());
  }

  private static Verdict.Kind kind(String instance, String answer) {
    return Solved.check(instance, answer).kind();
  }

  private static Verdict.Kind exactKind(Solved solved) throws IOException {
    return new Checker(new ByteArrayInputStream(solved.instanceText().getBytes(UTF_8)))
        .check(new ByteArrayInputStream(solved.text().getBytes(UTF_8)), false, true, Long.MAX_VALUE)
        .kind();
  }

  private static BigDecimal number(String answer, String word) {
    return answer
        .lines()
        .filter(line -> line.startsWith(word + " "))
        .map(line -> new BigDecimal(line.substring(2)))
        .findFirst()
        .orElseThrow();
  }
}
