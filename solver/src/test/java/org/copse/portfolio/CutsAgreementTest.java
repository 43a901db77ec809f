package org.copse.portfolio;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.copse.question.Answer;
import org.copse.run.Settings;
import org.copse.testing.DecimalPuzzle;
import org.copse.testing.Kind;
import org.copse.testing.Oracle;
import org.copse.testing.Puzzles;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Samples.Weights;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Branch and cut alone, against the oracles on small instances. Every answer is verified. */
class CutsAgreementTest {
  private static final int COUNT = 50;
  private static final Consumer<Settings.Builder> CUTS = Solved.alone("cuts", ALWAYS);

  /** Every fourth run has two threads. */
  private static Solved solve(String text, int index) {
    return Solved.of(text, CUTS.andThen(settings -> settings.threads = index % 4 == 0 ? 2 : 1));
  }

  @ParameterizedTest
  @EnumSource
  void lightestPathIsTheOracles(Weights weights) {
    int index = 0;
    for (Samples.Case known : Samples.cases(COUNT, weights, 12)) {
      solve(known.sample().text(), index++).assertOptimum(known.optimum()).assertVerified();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LONGEST, NONE",
    "CYCLE, NONE",
    "DETOUR, NONE",
    "TOUR, NONE",
    "TOUR, SMALL",
    "TOUR, WIDE"
  })
  void otherProblemsHaveTheOraclesAnswer(Kind problem, Weights weights) {
    List<Puzzles.Puzzle> puzzles = Puzzles.of(problem, COUNT, 10, weights, true);
    for (int i = 0; i < puzzles.size(); i++) {
      solve(puzzles.get(i).text(), i / 3).assertOptimum(puzzles.get(i).optimum()).assertVerified();
    }
  }

  @Test
  void answerUnderAnEpsilonIsProvedToBeWithinIt() {
    for (Samples.Case known : Samples.cases(COUNT, Weights.WIDE, 12)) {
      Solved solved =
          Solved.of(known.sample().text(), CUTS.andThen(s -> s.epsilon = new BigDecimal("0.25")))
              .assertSound(known.optimum(), ALWAYS)
              .assertVerified();
      if (solved.answer().status() == Answer.Status.FEASIBLE) {
        long bound = solved.inFileTerms(solved.answer().bound().orElseThrow());
        assertTrue(4 * solved.inFileTerms(solved.answer().value()) <= 5 * bound, solved::toString);
      }
    }
  }

  /** A double cannot tell these weights apart, and their sums all but fill the range. */
  @Test
  void weightsNearTheLimitOfALongAreToldApartByTheirLastDigit() {
    for (int seed = 0; seed < COUNT / 2 * Samples.SCALE; seed++) {
      Sample drawn = Samples.draw(seed, Weights.SMALL, 7);
      SplittableRandom random = new SplittableRandom(seed);
      long largest = 4_000_000_000_000_000_000L / Math.max(1, drawn.k() - 1);
      int lowestSign = seed % 3 - 1;
      for (long[] line : drawn.lines()) {
        line[2] = random.nextInt(lowestSign, 2) * (largest - 9) + random.nextInt(10);
      }
      solve(drawn.text(), seed).assertOptimum(Oracle.lightest(drawn)).assertVerified();
    }
  }

  @Test
  void decimalsOfTwentyFiveDigitsGetATrueValueAndBound() {
    for (int seed = 0; seed < COUNT * Samples.SCALE; seed++) {
      DecimalPuzzle puzzle = new DecimalPuzzle("path", seed);
      Solved solved = solve(puzzle.text(), seed).assertVerified();
      assertEquals(puzzle.optimum() != null, solved.answer().hasWitness(), solved::toString);
      if (puzzle.optimum() != null) {
        ExactWeightsTest.assertTrueClaims(puzzle, solved);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PATH", "LONGEST", "CYCLE", "TOUR"})
  void answerIsSoundWhicheverPollStopsTheRun(Kind problem) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < COUNT / 10 * Samples.SCALE; i++) {
      Puzzles.Puzzle puzzle = Puzzles.random(problem, random);
      boolean stopped = true;
      for (int last = 0; stopped; last += 1 + last / 4) {
        AtomicInteger polls = new AtomicInteger(last);
        Solved.of(puzzle.text(), CUTS, () -> polls.getAndDecrement() <= 0)
            .assertSound(puzzle.optimum(), ALWAYS);
        stopped = polls.get() < 0;
      }
    }
  }
}
