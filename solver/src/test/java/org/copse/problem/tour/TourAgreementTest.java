package org.copse.problem.tour;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.copse.run.Settings.ProofMode.NEVER;
import static org.copse.testing.Solved.alone;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.copse.run.Settings;
import org.copse.testing.Kind;
import org.copse.testing.Puzzles;
import org.copse.testing.Puzzles.Puzzle;
import org.copse.testing.Samples.Weights;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every engine of {@code tour}, and its portfolio, against the oracle and the checker. */
class TourAgreementTest {
  static List<Puzzle> puzzles(Weights weights, boolean arcs) {
    return Puzzles.of(Kind.TOUR, 40, 7, weights, arcs);
  }

  /** Returns the rules that the proofs used. */
  private static Set<String> prove(List<Puzzle> puzzles, Consumer<Settings.Builder> settings) {
    Set<String> rules = new HashSet<>();
    for (Puzzle puzzle : puzzles) {
      Solved solved =
          Solved.of(puzzle.text(), settings).assertOptimum(puzzle.optimum()).assertVerified();
      solved.answer().proof().lines().forEach(line -> rules.add(line.split(" ")[0]));
    }
    return rules;
  }

  @ParameterizedTest
  @EnumSource(Weights.class)
  void portfolioProvesEveryAnswer(Weights weights) {
    Set<String> used = prove(puzzles(weights, true), settings -> settings.proof = ALWAYS);
    assertTrue(used.containsAll(List.of("count", "blocks")), used::toString);
    prove(puzzles(weights, true), settings -> settings.deterministic = true);
  }

  static Stream<Arguments> engines() {
    return Kind.TOUR.engines().stream()
        .map(engine -> Arguments.of(engine.name(), engine.takesArcs()));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void engineAgreesWithTheOracle(String engine, boolean arcs) {
    // A sieve's time grows with the range of the weights.
    List<Weights> ranges =
        engine.endsWith("sieve") ? List.of(Weights.NONE, Weights.SMALL) : List.of(Weights.values());
    Set<String> used = new HashSet<>();
    for (Weights weights : ranges) {
      List<Puzzle> puzzles = puzzles(weights, arcs);
      for (Puzzle puzzle : puzzles) {
        Solved.of(puzzle.text(), alone(engine, NEVER)).assertOptimum(puzzle.optimum());
      }
      used.addAll(prove(puzzles.subList(0, puzzles.size() / 2), alone(engine, ALWAYS)));
    }
    assertTrue(used.contains(engine.equals("cuts") ? "cuts" : "roots"), used::toString);
  }

  @Test
  void searchThatStopsWithinEpsilonProvesItsBound() {
    for (String engine : List.of("cuts", "branch-and-bound")) {
      for (Puzzle puzzle : puzzles(Weights.WIDE, true)) {
        Solved.of(puzzle.text(), alone(engine, ALWAYS).andThen(s -> s.epsilon = BigDecimal.ONE))
            .assertSound(puzzle.optimum(), ALWAYS);
      }
    }
  }
}
