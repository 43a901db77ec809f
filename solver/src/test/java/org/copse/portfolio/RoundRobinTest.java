package org.copse.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.copse.generate.Families;
import org.copse.generate.Suite;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.heuristics.PathGrowth;
import org.copse.problem.path.search.BranchAndBound;
import org.copse.question.Instance;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.testing.Sample;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundRobinTest {
  private static final PathQuestion QUESTION = Families.random(30, 80, 8, 100, 1);

  private final List<String> log = new CopyOnWriteArrayList<>();

  private Run run(int threads) {
    Settings.Builder settings = new Settings.Builder();
    settings.threads = threads;
    return new Run(settings.build(), Run.UNLIMITED, () -> false, log::add);
  }

  private static void close(Incumbent incumbent, Engine.Attempt turns) {
    for (long budget = 1_000_000; !incumbent.closed(); budget = Solver.doubled(budget)) {
      turns.advance(Meter.of(budget));
    }
  }

  @Test
  void enginesOfNestedPortfoliosTogetherTakeNoMoreRiskThanTheAnswerMay() {
    try (Run run = run(1)) {
      List<Double> chances = new CopyOnWriteArrayList<>();
      Engine.Starter<PathQuestion> engine =
          (question, view, own) -> {
            chances.add(Math.pow(2, -own.risk().bits()));
            assertEquals(30, own.risk().stated());
            return meter -> {};
          };
      new RoundRobin<>(QUESTION, new Incumbent(QUESTION, run), run)
          .exact("first", engine)
          .exact("second", engine)
          .exact(
              "nested",
              (question, view, own) ->
                  new RoundRobin<>(question, view, own)
                      .exact("third", engine)
                      .exact("fourth", engine))
          .advance(Meter.of(1_000_000));
      assertEquals(4, chances.size());
      assertEquals(1, Math.scalb(chances.stream().mapToDouble(chance -> chance).sum(), 30), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void methodThatFailsIsDroppedWithALogLineAndTheRestGoOn(int threads) {
    try (Run run = run(threads)) {
      Incumbent incumbent = new Incumbent(QUESTION, run);
      RoundRobin<PathQuestion> turns =
          new RoundRobin<>(QUESTION, incumbent, run)
              .heuristic(
                  "greedy",
                  1,
                  (question, view, own) ->
                      meter -> {
                        throw new OutOfMemoryError();
                      })
              .aid(
                  "faulty",
                  1,
                  (question, view, own) -> {
                    throw new IllegalStateException("oops");
                  })
              .exact(
                  "deep",
                  (question, view, own) ->
                      meter -> {
                        throw new StackOverflowError();
                      })
              .engine(BranchAndBound.engine());
      turns.advance(Meter.of(100_000_000));
      close(incumbent, turns);
      assertEquals(
          Solved.of(Solved.write(QUESTION), settings -> {}).answer().value(), incumbent.upper());
      for (String line :
          List.of(
              "greedy drops out: the heap",
              "faulty drops out: .*oops",
              "deep drops out: .*Stack")) {
        assertEquals(
            1, log.stream().filter(logged -> logged.matches(line + ".*")).count(), log::toString);
      }
    }
  }

  @Test
  void witnessSurvivesTheLastExactEngine() {
    try (Run run = run(1)) {
      Incumbent incumbent = new Incumbent(QUESTION, run);
      Engine.Attempt turns =
          new RoundRobin<>(QUESTION, incumbent, run)
              .heuristic("growth", 1, PathGrowth::start)
              .exact(
                  "never",
                  (question, view, own) ->
                      Engine.Attempt.priced(Double.POSITIVE_INFINITY, meter -> {}))
              .exact(
                  "greedy",
                  (question, view, own) ->
                      budget -> {
                        throw new OutOfMemoryError();
                      });
      assertEquals(
          OutOfReach.HEAP,
          assertThrows(OutOfReach.class, () -> close(incumbent, turns)).getMessage());
      assertTrue(incumbent.hasWitness());
    }
  }

  /** The first method ends only when it is stopped, and the second only starts once it runs. */
  @Test
  void methodsRunSideBySideAndTheWinnerStopsTheOther() {
    try (Run run = run(2)) {
      Incumbent incumbent = new Incumbent(QUESTION, run);
      CountDownLatch running = new CountDownLatch(1);
      RoundRobin<PathQuestion> turns = new RoundRobin<>(QUESTION, incumbent, run);
      turns.advance(Meter.of(1)); // The first round has no race.
      turns
          .aid(
              "endless",
              1,
              (question, view, own) ->
                  meter -> {
                    running.countDown();
                    while (true) {
                      own.poll();
                    }
                  })
          .add(
              "winner",
              Member.Role.SERIAL,
              1,
              (question, view, own) ->
                  meter -> {
                    Uninterruptibles.awaitUninterruptibly(running);
                    BranchAndBound.engine().start(question, view, own).advance(Meter.ample());
                  })
          .advance(Meter.of(100_000_000));
      assertTrue(incumbent.closed() && !log.toString().contains("drops out"), log::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {50_000_000, 3_000_000_000L, 700_000_000_000L})
  void cheapestPriceIsPaidOnceAFixedShareOfItIsSpentInVain(long price) {
    try (Run run = run(1)) {
      Incumbent incumbent = new Incumbent(QUESTION, run);
      AtomicLong wasted = new AtomicLong();
      close(
          incumbent,
          new RoundRobin<>(QUESTION, incumbent, run)
              .exact(
                  "hopeless", (question, view, own) -> meter -> wasted.addAndGet(meter.takeAll()))
              .exact(
                  "dearer",
                  (question, view, own) ->
                      Engine.Attempt.priced(price + 1.0, meter -> wasted.addAndGet(price)))
              .exact(
                  "priced",
                  (question, view, own) ->
                      Engine.Attempt.priced((double) price, meter -> Plan.counted(view))));
      assertEquals(0.4, wasted.get() / (double) price, 0.16);
    }
  }

  @Test
  void narrowSieveAnswersWhereStructureAndSearchCannot() {
    Question question = Suite.instances(1, 2).get("path-bipartite-2-s1").get();
    Solved solved =
        Solved.of(
            Solved.write(Instance.of(question)),
            settings -> settings.proof = Settings.ProofMode.NEVER);
    assertTrue(solved.assertOptimum(Sample.NONE).text().contains("by narrow-sieve"), solved::text);
  }
}
