package org.copse.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.copse.engine.Board;
import org.copse.engine.Engine;
import org.copse.engine.growth.Growth;
import org.copse.engine.search.BranchAndBound;
import org.copse.generate.Families;
import org.copse.generate.Suite;
import org.copse.problem.Instance;
import org.copse.problem.PathQuestion;
import org.copse.problem.Question;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.testing.Sample;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnsTest {
  private static final PathQuestion QUESTION = Families.random(30, 80, 8, 100, 1);

  private final List<String> log = new CopyOnWriteArrayList<>();

  private Run run(int threads) {
    Settings.Builder settings = new Settings.Builder();
    settings.threads = threads;
    return new Run(settings.build(), Run.UNLIMITED, () -> false, log::add);
  }

  private static void close(Board board, Engine.Attempt turns) {
    for (long budget = 1_000_000; !board.closed(); budget = Solver.doubled(budget)) {
      turns.advance(budget);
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
            return budget -> {};
          };
      new Turns<>(QUESTION, new Board(QUESTION, run), run)
          .exact("first", engine)
          .exact("second", engine)
          .exact(
              "nested",
              (question, view, own) ->
                  new Turns<>(question, view, own).exact("third", engine).exact("fourth", engine))
          .advance(1_000_000);
      assertEquals(4, chances.size());
      assertEquals(1, Math.scalb(chances.stream().mapToDouble(chance -> chance).sum(), 30), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void methodThatFailsIsDroppedWithALogLineAndTheRestGoOn(int threads) {
    try (Run run = run(threads)) {
      Board board = new Board(QUESTION, run);
      Turns<PathQuestion> turns =
          new Turns<>(QUESTION, board, run)
              .heuristic(
                  "greedy",
                  1,
                  (question, view, own) ->
                      budget -> {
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
                      budget -> {
                        throw new StackOverflowError();
                      })
              .engine(BranchAndBound.engine());
      turns.advance(100_000_000);
      close(board, turns);
      assertEquals(
          Solved.of(Solved.write(QUESTION), settings -> {}).answer().value(), board.upper());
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
      Board board = new Board(QUESTION, run);
      Engine.Attempt turns =
          new Turns<>(QUESTION, board, run)
              .heuristic("growth", 1, Growth::start)
              .exact(
                  "never",
                  (question, view, own) ->
                      Engine.Attempt.priced(Double.POSITIVE_INFINITY, budget -> {}))
              .exact(
                  "greedy",
                  (question, view, own) ->
                      budget -> {
                        throw new OutOfMemoryError();
                      });
      assertEquals(
          OutOfReach.HEAP, assertThrows(OutOfReach.class, () -> close(board, turns)).getMessage());
      assertTrue(board.hasWitness());
    }
  }

  /** The first method ends only when it is stopped, and the second only starts once it runs. */
  @Test
  void methodsRunSideBySideAndTheWinnerStopsTheOther() {
    try (Run run = run(2)) {
      Board board = new Board(QUESTION, run);
      CountDownLatch running = new CountDownLatch(1);
      Turns<PathQuestion> turns = new Turns<>(QUESTION, board, run);
      turns.advance(1); // The first round has no race.
      turns
          .aid(
              "endless",
              1,
              (question, view, own) ->
                  budget -> {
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
                  budget -> {
                    Uninterruptibles.awaitUninterruptibly(running);
                    BranchAndBound.engine().start(question, view, own).advance(Run.UNLIMITED);
                  })
          .advance(100_000_000);
      assertTrue(board.closed() && !log.toString().contains("drops out"), log::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {50_000_000, 3_000_000_000L, 700_000_000_000L})
  void cheapestPriceIsPaidOnceAFixedShareOfItIsSpentInVain(long price) {
    try (Run run = run(1)) {
      Board board = new Board(QUESTION, run);
      AtomicLong wasted = new AtomicLong();
      close(
          board,
          new Turns<>(QUESTION, board, run)
              .exact("hopeless", (question, view, own) -> wasted::addAndGet)
              .exact(
                  "dearer",
                  (question, view, own) ->
                      Engine.Attempt.priced(price + 1.0, budget -> wasted.addAndGet(price)))
              .exact(
                  "priced",
                  (question, view, own) ->
                      Engine.Attempt.priced((double) price, budget -> Plan.counted(view))));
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
