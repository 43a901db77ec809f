package org.copse.portfolio;

import static org.copse.run.Settings.ProofMode.NEVER;
import static org.copse.testing.Solved.alone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.copse.run.Settings;
import org.copse.testing.Kind;
import org.copse.testing.Puzzles;
import org.copse.testing.Samples.Weights;
import org.copse.testing.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What an engine declares about chance, against what its answers state. */
class ChanceTest {
  private static final int COUNT = 30;
  private static final int LARGEST_K = 4;

  /**
   * A star, in which no path between two leaves has four vertices. It has room for twice as many.
   */
  private static final String STAR =
      "p longest 8 7 4\ns 2\nt 3\n1 2\n1 3\n1 4\n1 5\n1 6\n1 7\n1 8\n";

  private static boolean statesChance(String instance, Consumer<Settings.Builder> settings) {
    return Solved.of(instance, settings).answer().notes().stream()
        .anyMatch(note -> note.contains("2^-"));
  }

  private static boolean everStatesChance(Kind problem, Consumer<Settings.Builder> settings) {
    return Puzzles.of(problem, COUNT, LARGEST_K, Weights.NONE, false).stream()
        .anyMatch(puzzle -> statesChance(puzzle.text(), settings));
  }

  static Stream<Arguments> deterministicEngines() {
    Kind[] problems = {
      Kind.TREE, Kind.LEAVES, Kind.INTERNAL, Kind.MOTIF, Kind.LONGEST, Kind.CYCLE, Kind.DETOUR
    };
    return Arrays.stream(problems)
        .flatMap(
            problem ->
                problem.engines().stream()
                    .filter(Engine::deterministic)
                    .map(engine -> Arguments.of(problem, engine.name(), engine.chance())));
  }

  @ParameterizedTest
  @MethodSource("deterministicEngines")
  void engineUsesChanceExactlyWhenItSaysSo(Kind problem, String engine, Engine.Chance chance) {
    Consumer<Settings.Builder> byDefault = alone(engine, NEVER);
    assertEquals(chance == Engine.Chance.BY_DEFAULT, everStatesChance(problem, byDefault));
    assertFalse(everStatesChance(problem, byDefault.andThen(s -> s.deterministic = true)));
  }

  @ParameterizedTest
  @CsvSource({"rep-sets,false", "cut-path,false", "color-coding,true"})
  void longPathIsSeparatedByChanceOnlyBehindARandomizedEngine(String engine, boolean byChance) {
    assertEquals(byChance, statesChance(STAR, alone(engine, NEVER)));
  }
}
