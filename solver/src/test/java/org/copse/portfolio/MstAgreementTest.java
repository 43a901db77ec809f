package org.copse.portfolio;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.copse.testing.Solved.alone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.copse.generate.Families;
import org.copse.graph.GraphBuilder;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.question.Answer;
import org.copse.question.Instance;
import org.copse.run.Settings;
import org.copse.testing.Networks;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.copse.testing.TreeOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MstAgreementTest {
  private static IntStream seeds(int count) {
    return IntStream.range(0, count * Samples.SCALE).parallel();
  }

  /** Asserts that the bound holds, is proved, and is at least half the weight. */
  private static void assertWithinTwo(String text, long optimum) {
    Solved garg = Solved.of(text, alone("garg", ALWAYS)).assertVerified();
    Answer answer = garg.answer();
    assertEquals(optimum == Sample.NONE, !answer.hasWitness(), garg::toString);
    long weight = garg.inFileTerms(answer.value());
    long bound = garg.inFileTerms(answer.bound().orElse(answer.value()));
    assertTrue(bound <= optimum && optimum <= weight && weight - bound <= bound, garg::toString);
  }

  @Test
  void mstAgreesWithTheOracle() {
    seeds(2000)
        .forEach(
            seed -> {
              Sample sample = Networks.draw(seed, 9);
              long optimum = TreeOracle.lightest(sample);
              assertEquals(Networks.bruteForce(sample)[sample.k()], optimum);
              String text = sample.text("mst", sample.k());
              assertWithinTwo(text, optimum);
              Solved.of(text, settings -> {}).assertOptimum(optimum).assertVerified();
              Solved.of(text, alone("cuts", ALWAYS)).assertOptimum(optimum).assertVerified();
            });
  }

  @Test
  void budgetAgreesWithTheOracle() {
    seeds(2000)
        .forEach(
            seed -> {
              Sample sample = Networks.draw(seed, 9);
              long budget = Networks.budget(sample, seed);
              long size = TreeOracle.largest(sample, budget);
              long[] lightest = Networks.bruteForce(sample);
              assertTrue(lightest[(int) size] <= budget && lightest[(int) size + 1] > budget);
              assertBudget(sample, budget, size);
            });
  }

  private static void assertBudget(Sample sample, long budget, long size) {
    String text = sample.text("budget", budget);
    Solved.of(text, settings -> {}).assertOptimum(size).assertVerified();
    Solved.of(text, alone("cuts", ALWAYS)).assertOptimum(size).assertVerified();
    Solved garg = Solved.of(text, alone("garg", ALWAYS)).assertVerified();
    assertTrue(3 * garg.answer().witness().size() >= size, garg::toString);
  }

  @Test
  void enginesAgreeBeyondTheOraclesReach() {
    Set<String> rules = new ConcurrentSkipListSet<>();
    seeds(400)
        .forEach(
            seed -> {
              Sample sample = Networks.draw(seed, 70);
              String text = sample.text("mst", sample.k());
              Solved exact = Solved.of(text, alone("cuts", ALWAYS)).assertVerified();
              long optimum = exact.inFileTerms(exact.answer().value());
              exact
                  .assertOptimum(optimum)
                  .answer()
                  .proof()
                  .lines()
                  .forEach(line -> rules.add(line.split(" ")[0]));
              Solved.of(text, settings -> settings.threads = 3)
                  .assertOptimum(optimum)
                  .assertVerified();
              assertWithinTwo(text, optimum);
              if (seed % 3 == 0) {
                long budget = Networks.budget(sample, seed);
                Solved largest = Solved.of(sample.text("budget", budget), settings -> {});
                assertBudget(sample, budget, largest.answer().witness().size());
              }
            });
    assertEquals(
        Set.of("proof", "count", "forest", "fix", "dual", "pairs", "cut", "branch"), rules);
  }

  /** A proved bound of half the weight needs no optimum to compare with. */
  @Test
  void gargIsWithinTwiceItsBoundOnLargerGraphs() {
    seeds(1500)
        .forEach(
            seed -> {
              Sample sample = Networks.draw(seed, 20 + seed % 200);
              Solved garg =
                  Solved.of(sample.text("mst", sample.k()), alone("garg", ALWAYS)).assertVerified();
              long bound = garg.answer().bound().orElse(garg.answer().value());
              assertTrue(garg.answer().value() - bound <= bound, garg::toString);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"mst", "budget"})
  void epsilonStopsWithinItsFactor(String problem) {
    seeds(100)
        .forEach(
            seed -> {
              Sample sample = Networks.draw(seed, 50);
              String text =
                  sample.text(
                      problem, problem.equals("mst") ? sample.k() : Networks.budget(sample, seed));
              Solved solved =
                  Solved.of(text, settings -> settings.epsilon = new BigDecimal("0.25"))
                      .assertVerified();
              double value = Math.abs((double) solved.answer().value());
              double bound =
                  Math.abs((double) solved.answer().bound().orElse(solved.answer().value()));
              assertTrue(
                  Math.max(value, bound) <= 1.2500001 * Math.min(value, bound), solved::toString);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "mst,25,",
    "mst,25,garg",
    "mst,25,branch-and-bound",
    "budget,3000,",
    "budget,3000,garg"
  })
  void answerIsProvedWhicheverPollStopsTheRun(String problem, long parameter, String engine) {
    String text =
        Solved.write(Families.random(150, 260, 1, 1000, 5))
            .replaceFirst("p path 150 260 1", "p " + problem + " 150 260 " + parameter);
    Set<Answer.Status> seen = EnumSet.noneOf(Answer.Status.class);
    boolean stopped = true;
    for (int last = 0; stopped; last += 1 + last / 3) {
      AtomicInteger polls = new AtomicInteger(last);
      Solved solved = Solved.of(text, alone(engine, ALWAYS), () -> polls.getAndDecrement() <= 0);
      seen.add(solved.answer().status());
      if (solved.answer().hasWitness()) {
        solved.assertVerified();
      }
      stopped = polls.get() < 0;
    }
    assertTrue(seen.contains(Answer.Status.FEASIBLE));
  }

  @Test
  void deterministicTreeIsTheSameForEverySeedAndThreadCount() {
    String text = Solved.write(Families.random(300, 700, 90, 4, 3)).replaceFirst("p path", "p mst");
    Set<String> answers = new HashSet<>();
    for (int variant : new int[] {1, 2, 5}) {
      Consumer<Settings.Builder> varied =
          settings -> {
            settings.deterministic = true;
            settings.seed = variant;
            settings.threads = variant;
          };
      answers.add(Solved.of(text, varied).text());
    }
    assertEquals(1, answers.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"garg", "cuts", "branch-and-bound"})
  void longLineNeedsNoDeepRecursion(String engine) {
    GraphBuilder line = new GraphBuilder();
    IntStream.range(1, 30_000).forEach(v -> line.add(v - 1, v, v < 29_000 ? 1 : 2, false));
    String text = Solved.write(Instance.of(new MstQuestion(line.build(30_000, false), 29_000, 0)));
    assertEquals(28_999, Solved.of(text, alone(engine, ALWAYS)).assertVerified().answer().value());
  }
}
