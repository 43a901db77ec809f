package org.copse.portfolio;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.copse.run.Settings.ProofMode.AUTO;
import static org.copse.run.Settings.ProofMode.NEVER;
import static org.copse.testing.Solved.alone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.checker.Verdict;
import org.copse.generate.Families;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Answer;
import org.copse.run.Settings;
import org.copse.testing.Kind;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      return files.sorted().toList();
    }
  }

  static Stream<String> enginesAndPortfolio() {
    return enginesAndPortfolio(Kind.PATH);
  }

  private static Stream<String> enginesAndPortfolio(Kind problem) {
    return Stream.concat(problem.engines().stream().map(Engine::name), Stream.of((String) null));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void knownCaseComesOutOfEveryEngine(Path file) throws IOException {
    String text = Files.readString(file);
    Matcher expect = Pattern.compile("c expect (INFEASIBLE|OPTIMAL (\\S+))").matcher(text);
    assertTrue(expect.find());
    long optimum = expect.group(2) == null ? Sample.NONE : Long.parseLong(expect.group(2));
    Solved.of(text, settings -> {}).assertOptimum(optimum).assertVerified();
    enginesAndPortfolio(Kind.of(Solved.read(text).question().problem()))
        .forEach(
            engine -> {
              Solved solved = Solved.of(text, alone(engine, ALWAYS)).assertVerified();
              assertEquals(optimum, solved.inFileTerms(solved.answer().value()), solved::toString);
              assertTrue("garg".equals(engine) || solved.answer().bound().isEmpty());
            });
  }

  @ParameterizedTest
  @MethodSource("enginesAndPortfolio")
  void oneSeedAndOneThreadGiveTheSameBytes(String engine) {
    String text = Solved.write(Families.random(13, 24, 7, 4, 9));
    assertEquals(
        Solved.of(text, alone(engine, AUTO)).text(), Solved.of(text, alone(engine, AUTO)).text());
  }

  @ParameterizedTest
  @CsvSource({
    "rep-sets,60,1",
    "rep-sets,60,3",
    "cut-path,14,1",
    "cut-path,14,3",
    "branch-and-bound,200,3",
    ",200,1",
    ",200,3"
  })
  void deterministicWitnessIsTheSameForEverySeedAndThreadCount(String engine, int n, int heaviest) {
    String text = Solved.write(Families.random(n, 2 * n, 8, heaviest, 3));
    Set<String> answers = new HashSet<>();
    for (int seed = 1; seed <= 4; seed++) {
      int variant = seed;
      Consumer<Settings.Builder> varied =
          settings -> {
            settings.deterministic = engine == null || engine.startsWith("branch");
            settings.seed = variant;
            settings.threads = variant;
          };
      answers.add(Solved.of(text, alone(engine, NEVER).andThen(varied)).text());
    }
    assertEquals(1, answers.size(), answers::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rep-sets", "cut-path", "color-coding", "sieve"})
  void engineStopsWithItsReasonBeforeMemoryRunsOut(String engine) {
    Solved solved =
        Solved.of(
            Solved.write(Families.cliques(14, 2, 1)),
            alone(engine, NEVER).andThen(s -> s.memory = 20_000));
    assertEquals(Answer.Status.UNKNOWN, solved.answer().status());
    assertTrue(solved.text().contains("would need"), solved::text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void weightedForestOrAcyclicGraphIsProvedWhereNoTableFits(boolean arcs) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      GraphBuilder builder = new GraphBuilder();
      for (int v = 3; v < 1500; v++) {
        for (int i = 0; i < (arcs ? 2 : 1); i++) {
          builder.add(v - 1 - random.nextInt(3), v, random.nextInt(100) - 30, arcs);
        }
      }
      String text = Solved.write(new PathQuestion(builder.build(1500, arcs), 300 + seed));
      long optimum = Solved.of(text, settings -> {}).answer().value();
      Solved tight = Solved.of(text, settings -> settings.memory = 4_000_000);
      assertTrue(tight.assertOptimum(optimum).assertVerified().uses("walks"), tight::text);
    }
  }

  @Test
  void proofNeverPrintsNoProof() {
    Solved solved =
        Solved.of(Solved.write(Families.cliques(5, 2, 1)), settings -> settings.proof = NEVER);
    assertEquals(Verdict.Kind.UNPROVED, solved.assertOptimum(Sample.NONE).verdict().kind());
  }

  /** Large enough for lessons, prunings and searches that are split among threads. */
  @Test
  void enginesAgreeBeyondTheOraclesReach() {
    Set<String> rules = new TreeSet<>();
    for (int seed = 0; seed < 24 * Samples.SCALE; seed++) {
      PathQuestion base =
          Families.random(40 + seed % 4 * 30, 160 + seed % 4 * 90, 10 + seed % 7, 1000, seed);
      Graph graph = base.graph().withWeights(w -> w * w / 1000 - 20);
      graph = seed % 3 == 0 ? graph.withArcs(arc -> arc % 5 != 0) : graph;
      String text =
          Solved.write(
              new PathQuestion(graph, base.k(), seed % 5 < 2 ? 0 : -1, seed % 5 % 2 == 1 ? 1 : -1));
      Solved colored = Solved.of(text, alone("color-coding", NEVER));
      for (String engine : Arrays.asList("branch-and-bound", null)) {
        Solved solved = Solved.of(text, alone(engine, ALWAYS).andThen(s -> s.threads = 3));
        solved.assertOptimum(colored.inFileTerms(colored.answer().value())).assertVerified();
        Stream.of("prune", "remember", "replay").filter(solved::uses).forEach(rules::add);
      }
    }
    assertEquals(Set.of("prune", "remember", "replay"), rules);
  }

  @ParameterizedTest
  @CsvSource({
    "100000,100000,-1,-1,false",
    "100000,100000,-1,-1,true",
    "100000,50000,10,-1,true",
    "100000,99991,5,99995,false"
  })
  void longLineNeedsNoDeepRecursion(int n, int k, int from, int to, boolean arcs) {
    GraphBuilder line = new GraphBuilder();
    IntStream.range(1, n).forEach(v -> line.add(v - 1, v, 1, arcs));
    Solved.of(Solved.write(new PathQuestion(line.build(n, arcs), k, from, to)), s -> {})
        .assertOptimum(k - 1)
        .assertVerified();
  }

  @ParameterizedTest
  @CsvSource({"1500,-1,-1", "1600,-1,-1", "1200,820,-1", "1200,-1,820", "1001,0,1599"})
  void longPathInAGridIsGrown(int k, int from, int to) {
    GraphBuilder grid = new GraphBuilder();
    for (int v = 0; v < 1600; v++) {
      grid.add(v, v % 40 == 39 ? v : v + 1, 1, false).add(v, v < 1560 ? v + 40 : v, 1, false);
    }
    Solved solved =
        Solved.of(Solved.write(new PathQuestion(grid.build(1600, false), k, from, to)), s -> {});
    assertTrue(solved.assertOptimum(k - 1).assertVerified().text().contains("path growing"));
  }

  /**
   * With so many small pieces the sieve's registers slide. A sum-check verifies only if every value
   * is right.
   */
  @ParameterizedTest
  @CsvSource({"0,false,-1", "1,false,-1", "1,true,-1", "1,true,7", "2,false,7"})
  void sieveIsExactWhereItsRegistersSlide(int hubs, boolean arcs, int from) {
    for (boolean planted : List.of(false, true)) {
      PathQuestion base = Families.hubs(hubs, 3, 150, planted, 5);
      Graph graph = arcs ? base.graph().withArcs(arc -> arc % 7 != 0) : base.graph();
      String text = Solved.write(new PathQuestion(graph, base.k(), from, -1));
      Solved solved = Solved.of(text, alone("sieve", ALWAYS)).assertVerified();
      assertTrue(solved.answer().hasWitness() || solved.uses("sum-check"), solved::text);
    }
  }
}
